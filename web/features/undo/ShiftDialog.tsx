import { Checkbox, Progress } from '@mantine/core';
import type { ReactNode } from 'react';
import { useState } from 'react';
import { isStaff } from '../../../shared/permissions.ts';
import type { Shift, UndoManyResult } from '../../../shared/schemas/audit.ts';
import { api } from '../../client/api.ts';
import { useViewer } from '../../client/session.ts';
import type { ActionValues } from '../../ui/ActionDialog.tsx';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import { countOf } from '../../ui/format.ts';
import { Notice } from '../../ui/Notice.tsx';
import { Muted } from '../../ui/text.tsx';
import { useActorUser } from './ActorFilter.tsx';

const ENTRIES_A_CALL = 25;

interface ShiftDialogProps {
  shift: Shift;
  except: string[];
  /** All its entries, also those that will stand. */
  total: number;
  lost: string[];
}

export function ShiftDialog({ shift, except, total, lost }: ShiftDialogProps): ReactNode {
  const viewer = useViewer();
  const member = useActorUser(shift.actorId);
  const mayDemote = member && isStaff(member.role) && viewer.may('user.set_role', member);
  const [demote, setDemote] = useState(false);
  const [passed, setPassed] = useState<number | null>(null);

  async function run({ reason }: ActionValues): Promise<number> {
    // First, so that they do nothing more meanwhile.
    if (demote && mayDemote)
      await api.users.setRole.mutate({ userId: member.id, role: 'player', reason });
    setDemote(false);
    let [undone, calls] = [0, 0];
    let cursor: string | null = null;
    do {
      setPassed(Math.min(total, ENTRIES_A_CALL * calls++));
      const part: UndoManyResult = await api.audit.undoMany.mutate({
        ...shift,
        except,
        reason,
        cursor,
        limit: ENTRIES_A_CALL,
      });
      undone += part.undone;
      cursor = part.nextCursor;
    } while (cursor !== null);
    return undone;
  }

  return (
    <ActionDialog
      title={`Undo the shift of ${member?.username ?? 'this key'}`}
      description="Each action is undone on its own, and the players are told. If this is cut short, run it again."
      confirmLabel="Undo the shift"
      danger
      reason={{ initial: 'The shift is taken back' }}
      onConfirm={run}
      done={(undone) => `Undid ${countOf(undone, 'action')}. The list says why any other stands.`}
    >
      {lost.length > 0 && <Notice title="What does not come back">{lost.join(' ')}</Notice>}
      {mayDemote && (
        <Checkbox
          label={`Also demote ${member.username} to a player`}
          description={
            member.role === 'admin' &&
            'Their API keys and invites stay. To revoke those too, use Change role on their page.'
          }
          checked={demote}
          onChange={(event) => setDemote(event.target.checked)}
        />
      )}
      {passed !== null && (
        <div role="status">
          <Progress aria-label="Progress" value={(100 * passed) / total} />
          <Muted>
            {passed} of {total}
          </Muted>
        </div>
      )}
    </ActionDialog>
  );
}
