import { Button, Group, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { can } from '../../../shared/permissions.ts';
import type { ExplainInput } from '../../../shared/schemas/explain.ts';
import { trpc } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import { FilterBar, LinkedFilter } from '../../ui/FilterBar.tsx';
import { Page, Section } from '../../ui/Page.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { useFilters, useSetFilters } from '../../ui/use-filters.ts';
import { PlayerFilter } from '../players/PlayerFilter.tsx';
import { LimitedAddresses, POLLED } from './LimitedAddresses.tsx';
import { Verdict } from './Verdict.tsx';

/** Sent on Enter, since half an address is no address. */
function AddressField(): ReactNode {
  const setFilters = useSetFilters();
  const [text, setText] = useState('');
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setFilters({ address: text.trim() });
      }}
    >
      <Group gap={8} wrap="nowrap">
        <TextInput
          aria-label="Address"
          placeholder="Address"
          autoComplete="off"
          spellCheck={false}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <Button type="submit" variant="default" flex="none">
          Check
        </Button>
      </Group>
    </form>
  );
}

export function ExplainPage(): ReactNode {
  const { role } = useViewer();
  const { userId, address } = useFilters();
  const input: ExplainInput = { userId, address };
  const asked = Boolean(userId || address);
  const query = useQuery(trpc.security.explain.queryOptions(input, { ...POLLED, enabled: asked }));
  return (
    <Page
      title="Why can’t they connect?"
      description="Pick a player or an address to see each rule that blocks them now. Looking counts nothing."
    >
      <FilterBar>
        <PlayerFilter name="userId" label="Player" />
        {can(role, 'personalData.view') && <AddressField key={address} />}
        <LinkedFilter name="address" label={query.data?.addresses[0]?.address ?? 'Address'} />
      </FilterBar>
      {asked ? (
        <QueryView query={query}>
          {(explanation) => <Verdict explanation={explanation} userId={userId} />}
        </QueryView>
      ) : (
        <Section title="Limited addresses" description="Rate-limited or automatically banned now.">
          <LimitedAddresses />
        </Section>
      )}
    </Page>
  );
}
