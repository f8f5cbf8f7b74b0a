import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { CaseDetails, ReportSummary } from '../../../shared/schemas/reports.ts';
import { PlayerLink } from '../../ui/links.tsx';
import { Section } from '../../ui/Page.tsx';
import { Time } from '../../ui/Time.tsx';
import { Muted } from '../../ui/text.tsx';
import classes from './Cases.module.css';
import { Category } from './case-parts.tsx';

function recordOf({ reporter, record: { upheld, decided } }: ReportSummary): string {
  if (reporter === null) return 'Opened automatically';
  return decided === 0 ? 'No record yet' : `${upheld} of ${decided} upheld before`;
}

export function Reports({
  details: { latestReports, reports },
}: {
  details: CaseDetails;
}): ReactNode {
  const partly = reports > latestReports.length;
  return (
    <Section
      title="Reports"
      actions={
        <Muted>
          {partly && `The latest ${latestReports.length} of `}
          {reports.toLocaleString()} in all
        </Muted>
      }
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <ul className={classes.reports} tabIndex={0}>
        {latestReports.map((report) => (
          <li key={report.id}>
            <Group gap="2px 8px">
              {report.reporter ? <PlayerLink {...report.reporter} /> : 'Gatehouse'}
              <Category name={report.category} />
              <Text size="xs" c="dimmed">
                {recordOf(report)}
              </Text>
              <Text size="xs" c="dimmed" ml="auto">
                <Time value={report.createdAt} />
              </Text>
            </Group>
            {report.text && <p dir="auto">{report.text}</p>}
          </li>
        ))}
      </ul>
    </Section>
  );
}
