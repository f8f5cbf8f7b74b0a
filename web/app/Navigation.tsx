import { Box } from '@mantine/core';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useBacklog } from '../features/dashboard/backlog.ts';
import { Badge } from '../ui/Badge.tsx';
import { useNavEntries } from './nav-entries.ts';
import { NAV_GROUPS } from './page-info.ts';
import classes from './Shell.module.css';

function Waiting({ count, word }: { count: number | undefined; word: string }): ReactNode {
  if (!count) return null;
  return (
    <Box component="span" ml="auto" lh={1}>
      <Badge tone="info">
        {count.toLocaleString()} {word}
      </Badge>
    </Box>
  );
}

export function Navigation({ onNavigate }: { onNavigate(): void }): ReactNode {
  const entries = useNavEntries();
  const backlog = useBacklog();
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
                {entry.waiting && (
                  <Waiting count={backlog[entry.waiting[0]]} word={entry.waiting[1]} />
                )}
              </Link>
            ))}
        </div>
      ))}
    </Box>
  );
}
