import { Text } from '@mantine/core';
import { IconArrowBackUp, IconBan } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useId } from 'react';
import { MAX_PAGE_SIZE } from '../../../shared/limits.ts';
import type { BulkResults as Answer, BulkTargets } from '../../../shared/schemas/bans.ts';
import { api } from '../../client/api.ts';
import type { ActionValues } from '../../ui/ActionDialog.tsx';
import type { Action } from '../../ui/actions.tsx';
import { BulkDialog, type BulkResult, BulkResults } from '../../ui/BulkDialog.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { countOf } from '../../ui/format.ts';
import { QueryView } from '../../ui/QueryView.tsx';

type Outcome = Answer['items'][number];
type Verb = 'ban' | 'unban';

/** Small enough for the progress bar to move, and for Stop to mean something. */
const BATCH_SIZE = 25;

const VERBS = {
  ban: {
    label: 'Ban',
    done: 'banned',
    effect: 'Closes their connections now, and keeps them out until the ban ends.',
    fields: { sanction: 'ban', duration: true, note: true, danger: true },
    send: (previewed: Outcome[], values: ActionValues): Promise<Answer> =>
      api.bans.banMany.mutate({ userIds: previewed.map(({ userId }) => userId), ...values }),
  },
  unban: {
    label: 'Unban',
    done: 'unbanned',
    effect: 'They can sign in again at once. The bans stay in their history.',
    fields: { reason: { optional: true } },
    send: (previewed: Outcome[], { reason }: ActionValues): Promise<Answer> =>
      api.bans.unbanMany.mutate({
        userIds: previewed.map(({ userId }) => userId),
        reason: reason || undefined,
        expected: Object.fromEntries(previewed.map(({ userId, ban }) => [userId, { ban }])),
      }),
  },
} as const;

function resultOf({ userId, username, error }: Outcome): BulkResult {
  return { name: username ?? userId, failure: error?.message ?? null };
}

async function previewAll(
  action: Verb,
  targets: BulkTargets,
  signal: AbortSignal,
): Promise<Outcome[]> {
  const { userIds } = targets;
  if (userIds && userIds.length > MAX_PAGE_SIZE) {
    const first = await previewAll(action, { userIds: userIds.slice(0, MAX_PAGE_SIZE) }, signal);
    return first.concat(
      await previewAll(action, { userIds: userIds.slice(MAX_PAGE_SIZE) }, signal),
    );
  }
  const outcomes: Outcome[] = [];
  let cursor: string | null = null;
  do {
    const page: Answer = await api.bans.preview.query({ action, ...targets, cursor }, { signal });
    outcomes.push(...page.items);
    cursor = page.nextCursor;
  } while (cursor !== null);
  return outcomes;
}

interface BulkBanDialogProps {
  verb: Verb;
  targets: BulkTargets;
  /** Completes the title. */
  whom: string;
}

/** It works in batches, so it takes more players than one bulk action may. It acts on exactly those whom the preview showed. */
function BulkBanDialog({ verb, targets, whom }: BulkBanDialogProps): ReactNode {
  const { label, done, effect, fields, send } = VERBS[verb];
  const preview = useQuery({
    queryKey: ['bulk preview', useId()],
    queryFn: ({ signal }) => previewAll(verb, targets, signal),
    staleTime: 'static',
    refetchInterval: false,
    gcTime: 0,
  });
  const takers = (preview.data ?? []).filter(({ error }) => !error);

  async function* batches(values: ActionValues): AsyncIterable<BulkResult[]> {
    for (let from = 0; from < takers.length; from += BATCH_SIZE) {
      const { items } = await send(takers.slice(from, from + BATCH_SIZE), values);
      yield items.map(resultOf);
    }
  }

  return (
    <BulkDialog
      {...fields}
      title={`${label} ${whom}`}
      description={effect}
      confirmLabel={preview.data ? `${label} ${countOf(takers.length, 'player')}` : label}
      disabled={takers.length === 0}
      total={takers.length}
      batches={batches}
    >
      <QueryView query={preview}>
        {(outcomes) => (
          <div>
            <Text role="status" fw={500} mb={6}>
              {takers.length.toLocaleString()} of {outcomes.length.toLocaleString()} will be {done}
            </Text>
            <BulkResults
              label="Preview"
              results={outcomes.map(resultOf)}
              success={`Will be ${done}`}
            />
          </div>
        )}
      </QueryView>
    </BulkDialog>
  );
}

export function bulkAction(verb: Verb, targets: BulkTargets, whom: string): Action {
  return {
    label: VERBS[verb].label,
    icon: verb === 'ban' ? IconBan : IconArrowBackUp,
    danger: verb === 'ban',
    run: () => openDialog(<BulkBanDialog verb={verb} targets={targets} whom={whom} />),
  };
}
