import { Box } from '@mantine/core';
import { IconPuzzle } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useBacklog } from '../features/dashboard/backlog.ts';
import { Badge } from '../ui/Badge.tsx';
import { useNavEntries } from './nav-entries.ts';
import { NAV_HEADINGS, TABBED, usePageInfo } from './page-info.ts';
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
  const firstTab = entries.find(({ group }) => group === TABBED);
  const onTab = usePageInfo().nav?.group === TABBED;
  return (
    <Box component="nav" aria-label="Console" flex={1}>
      {NAV_HEADINGS.filter((group) => entries.some((entry) => entry.group === group)).map(
        (group) => (
          <div key={group}>
            <div className={classes.heading}>{group}</div>
            {entries
              .filter((entry) => entry.group === group)
              .map((entry) => (
                <Link
                  key={entry.path}
                  to={entry.path}
                  className={classes.item}
                  onClick={onNavigate}
                >
                  <entry.icon size={16} stroke={1.8} />
                  {entry.label}
                  {entry.waiting && (
                    <Waiting count={backlog[entry.waiting[0]]} word={entry.waiting[1]} />
                  )}
                </Link>
              ))}
          </div>
        ),
      )}
      {firstTab && (
        <Link
          to={firstTab.path}
          className={classes.item}
          data-current={onTab || undefined}
          onClick={onNavigate}
        >
          <IconPuzzle size={16} stroke={1.8} />
          {TABBED}
        </Link>
      )}
    </Box>
  );
}

export function IntegrationTabs(): ReactNode {
  const tabs = useNavEntries().filter(({ group }) => group === TABBED);
  if (usePageInfo().nav?.group !== TABBED || tabs.length === 0) return null;
  return (
    <nav aria-label={TABBED} className={classes.tabs}>
      {tabs.map((tab) => (
        <Link key={tab.path} to={tab.path} className={classes.item}>
          <tab.icon size={16} stroke={1.8} />
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
