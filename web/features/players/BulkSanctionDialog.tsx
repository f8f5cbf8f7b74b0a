import { Checkbox, Text } from '@mantine/core';
import { IconAlertTriangle, IconBan, IconMessageOff, IconPencil } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useId, useState } from 'react';
import { holds } from '../../../shared/permissions.ts';
import { BULK_ACTIONS, MAX_BULK_PLAYERS } from '../../../shared/rules.ts';
import type { BulkInput, BulkOutcome } from '../../../shared/schemas/bulk.ts';
import { api } from '../../client/api.ts';
import { useViewer, type Viewer } from '../../client/session.ts';
import { ActionDialog, type ActionValues } from '../../ui/ActionDialog.tsx';
import type { Action } from '../../ui/actions.tsx';
import { type BulkResult, BulkResults } from '../../ui/BulkDialog.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { capitalize, countOf } from '../../ui/format.ts';
import { Notice } from '../../ui/Notice.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { spendSelections } from '../../ui/selection.tsx';
import { isTimed } from './SanctionDialog.tsx';

type Targets = Pick<BulkInput, 'filter' | 'userIds'>;

const VERBS = {
  ban: { done: 'banned', icon: IconBan, permission: 'users.ban' },
  mute: { done: 'muted', icon: IconMessageOff, permission: 'users.sanction' },
  warn: { done: 'warned', icon: IconAlertTriangle, permission: 'users.sanction' },
  rename: { done: 'renamed', icon: IconPencil, permission: 'users.rename' },
} as const;

function failures(skipped: BulkOutcome['skipped']): BulkResult[] {
  return skipped.map(({ userId, username, why }) => ({ name: username ?? userId, failure: why }));
}

interface DialogProps {
  action: BulkInput['action'];
  targets: Targets;
  /** Completes the title. */
  whom: string;
  removesChat?: boolean;
}

/** Acts on exactly those whom the preview showed, so never on someone who matched only after it. */
function BulkSanctionDialog({
  action,
  targets,
  whom,
  removesChat = false,
}: DialogProps): ReactNode {
  const mayRemove = holds(useViewer(), 'chat.remove');
  const [removeChat, setRemoveChat] = useState(removesChat && mayRemove);
  const tooMany = (targets.userIds?.length ?? 0) > MAX_BULK_PLAYERS;
  const preview = useQuery({
    enabled: !tooMany,
    queryKey: ['bulk preview', useId()],
    queryFn: ({ signal }) => api.users.previewBulk.query({ ...targets, action }, { signal }),
    staleTime: 'static',
    refetchInterval: false,
    gcTime: 0,
  });
  const userIds = preview.data?.players.map(({ id }) => id) ?? [];
  const [label, { done }] = [capitalize(action), VERBS[action]];

  async function apply({ reason, note, durationSeconds }: ActionValues): Promise<BulkOutcome> {
    const outcome = await api.users.applyBulk.mutate({
      userIds,
      action,
      reason,
      note,
      durationSeconds,
      removeChat,
    });
    spendSelections();
    return outcome;
  }

  return (
    <ActionDialog
      title={`${label} ${whom}`}
      description="It closes their cases too. One undo takes it all back."
      confirmLabel={preview.data ? `${label} ${countOf(userIds.length, 'player')}` : label}
      danger={action === 'ban'}
      disabled={userIds.length === 0}
      sanction={action}
      duration={isTimed(action)}
      note
      onConfirm={apply}
      done={({ applied, skipped }) =>
        `${capitalize(done)} ${countOf(applied, 'player')}${skipped[0] ? `, and skipped ${skipped.length}. ${skipped[0].why}` : ''}`
      }
    >
      {mayRemove && (
        <Checkbox
          label="Remove their lines from chat"
          checked={removeChat}
          onChange={(event) => setRemoveChat(event.target.checked)}
        />
      )}
      {tooMany ? (
        <Notice>
          One action takes at most {MAX_BULK_PLAYERS.toLocaleString()} players. Narrow the filters,
          and act on a part at a time.
        </Notice>
      ) : (
        <QueryView query={preview}>
          {({ total, players, skipped }) => (
            <div>
              <Text role="status" fw={500} mb={6}>
                {players.length.toLocaleString()} of {total.toLocaleString()} will be {done}
              </Text>
              <BulkResults
                label="Preview"
                results={[
                  ...failures(skipped),
                  ...players.map(({ username }) => ({ name: username, failure: null })),
                ]}
                success={`Will be ${done}`}
              />
            </div>
          )}
        </QueryView>
      )}
    </ActionDialog>
  );
}

export function bulkSanctions(
  viewer: Viewer,
  targets: Targets,
  whom: string,
  options: Pick<DialogProps, 'removesChat'> = {},
): Action[] {
  return BULK_ACTIONS.map((action) => ({
    label: capitalize(action),
    icon: VERBS[action].icon,
    danger: action === 'ban',
    hidden: !holds(viewer, 'users.bulk') || !holds(viewer, VERBS[action].permission),
    run: () => openDialog(<BulkSanctionDialog {...{ action, targets, whom }} {...options} />),
  }));
}
