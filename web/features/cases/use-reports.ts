import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { MAX_PAGE_SIZE } from '../../../shared/limits.ts';
import type { Page } from '../../../shared/schemas/common.ts';
import type { CaseDetails, ReportSummary } from '../../../shared/schemas/reports.ts';
import { api } from '../../client/api.ts';
/** All of a case's reports, newest first, so that a pile of empty ones buries none. */
export function useReports({ id: caseId, reports, latestReports }: CaseDetails): {
  reports: ReportSummary[];
  error: unknown;
} {
  const { data, error } = useQuery({
    queryKey: [['reports'], caseId, reports],
    async queryFn() {
      const all: ReportSummary[] = [];
      let cursor: string | null = null;
      do {
        const page: Page<ReportSummary> = await api.reports.list.query({
          caseId,
          cursor,
          limit: MAX_PAGE_SIZE,
        });
        all.push(...page.items);
        cursor = page.nextCursor;
      } while (cursor !== null);
      return all;
    },
    enabled: reports > latestReports.length,
    placeholderData: keepPreviousData,
  });
  const byId = new Map([...latestReports, ...(data ?? [])].map((report) => [report.id, report]));
  return { reports: [...byId.values()], error };
}
