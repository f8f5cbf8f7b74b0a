import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { AUDIT_TARGET_TYPES } from '../../../shared/vocabulary.ts';
import { trpc } from '../../client/api.ts';
import { useStaffActions } from '../../client/staff-actions.ts';
import { dayRange } from '../../ui/days.ts';
import { DayRangeFilter, FilterBar, LinkedFilter, SelectFilter } from '../../ui/FilterBar.tsx';
import { labelOf, optionsOf } from '../../ui/format.ts';
import { TextLink } from '../../ui/links.tsx';
import { Page } from '../../ui/Page.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { useFilters } from '../../ui/use-filters.ts';
import { ExportButton } from '../exports/ExportButton.tsx';
import { PlayerFilter } from '../players/PlayerFilter.tsx';
import { entryColumns, entryMenu } from './entry-parts.tsx';

export function AuditPage(): ReactNode {
  const actions = useStaffActions();
  const filters = useFilters();
  const { action, keyId, actorId = keyId, targetType, targetId } = filters;
  const input = { action, actorId, targetType, targetId, ...dayRange(filters) };
  return (
    <Page
      title="Audit log"
      description="Everything that staff have done, newest first."
      actions={
        <Group gap="md">
          <TextLink to="/shift" search={{ actorId }}>
            Undo a shift
          </TextLink>
          <ExportButton dataset="audit" filters={input} />
        </Group>
      }
    >
      <FilterBar>
        <SelectFilter
          name="action"
          label="Action"
          unset="Any action"
          options={actions
            .map(({ name, label }) => ({ value: name, label }))
            .sort((a, b) => a.label.localeCompare(b.label))}
        />
        <SelectFilter
          name="targetType"
          label="Kind of target"
          unset="Any target"
          options={optionsOf(AUDIT_TARGET_TYPES, (type) => labelOf(type).replace('Api', 'API'))}
        />
        <PlayerFilter name="targetId" label="Done to" />
        <PlayerFilter name="actorId" label="Done by" />
        <LinkedFilter name="keyId" label="Done by one API key" />
        <DayRangeFilter />
      </FilterBar>
      <PagedTable
        label="Audit log"
        query={(page) => trpc.audit.list.queryOptions({ ...input, ...page })}
        columns={entryColumns}
        menu={entryMenu}
        empty={{ title: 'No entries match', hint: 'Widen the days, or clear the filters.' }}
      />
    </Page>
  );
}
