import { Box } from '@mantine/core';
import { type AnyRoute, Link, useRouter } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { can } from '../../shared/permissions.ts';
import { useViewer } from '../client/session.ts';
import { NAV_GROUPS } from './page-info.ts';
import classes from './Shell.module.css';

export function Navigation({ onNavigate }: { onNavigate(): void }): ReactNode {
  const { role } = useViewer();
  const routes: AnyRoute[] = Object.values(useRouter().routesById);
  const entries = routes.flatMap(({ fullPath, options }) => {
    const { nav, permission } = options.staticData ?? {};
    return nav && (!permission || can(role, permission)) ? [{ ...nav, path: fullPath }] : [];
  });

  return (
    <Box component="nav" aria-label="Console" flex={1}>
      {NAV_GROUPS.filter((group) => entries.some((entry) => entry.group === group)).map((group) => (
        <div key={group}>
          <div className={classes.heading}>{group}</div>
          {entries
            .filter((entry) => entry.group === group)
            .map((entry) => (
              <Link key={entry.path} to={entry.path} className={classes.item} onClick={onNavigate}>
                <entry.icon size={16} stroke={1.8} />
                {entry.label}
                {entry.count && <entry.count />}
              </Link>
            ))}
        </div>
      ))}
    </Box>
  );
}
