import { Button, Text } from '@mantine/core';
import { useInfiniteQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { OwnReport } from '../../../shared/schemas/reports.ts';
import { Badge } from '../../ui/Badge.tsx';
import { labelOf } from '../../ui/format.ts';
import { EmptyState, Section } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { Time } from '../../ui/Time.tsx';
import { api } from '../api.ts';
import classes from '../play.module.css';
import { MY_REPORTS_KEY } from './events.ts';

const PAGE_SIZE = 10;
const BADGES = {
  open: <Badge tone="info">Waiting</Badge>,
  upheld: <Badge tone="good">Upheld</Badge>,
  dismissed: <Badge>No action</Badge>,
};

function ReportRow({ about, category, text, createdAt, outcome }: OwnReport): ReactNode {
  return (
    <li>
      <div className={classes.grow}>
        <bdi>{about.username}</bdi> · {labelOf(category)}
        <Text c="dimmed" truncate>
          <Time value={createdAt} />
          {text && ' · '}
          <bdi>{text}</bdi>
        </Text>
      </div>
      {BADGES[outcome ?? 'open']}
    </li>
  );
}

export function MyReports(): ReactNode {
  const mine = useInfiniteQuery({
    queryKey: MY_REPORTS_KEY,
    queryFn: ({ pageParam }) => api.reports.mine.query({ cursor: pageParam, limit: PAGE_SIZE }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page.nextCursor,
    select: ({ pages }) => pages.flatMap((page) => page.items),
  });
  return (
    <Section title="My reports">
      <QueryView query={mine}>
        {(reports) =>
          reports.length === 0 ? (
            <EmptyState title="No reports. To make one, use the flag beside a player or their message." />
          ) : (
            <ul className={classes.list}>
              {reports.map((report) => (
                <ReportRow key={report.id} {...report} />
              ))}
            </ul>
          )
        }
      </QueryView>
      {mine.hasNextPage && (
        <Button variant="default" onClick={() => mine.fetchNextPage()}>
          Show older reports
        </Button>
      )}
    </Section>
  );
}
