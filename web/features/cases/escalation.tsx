import type { ReactNode } from 'react';
import type { CaseDetails } from '../../../shared/schemas/reports.ts';
import { api } from '../../client/api.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import { ActorLink } from '../../ui/links.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { notifyFailure } from '../../ui/notify.ts';
import { Time } from '../../ui/Time.tsx';

export function EscalateDialog({
  details,
  onDone,
}: {
  details: CaseDetails;
  onDone(): Promise<unknown>;
}): ReactNode {
  return (
    <ActionDialog
      title={`Escalate the case about ${details.player.username}`}
      description="It goes back to the queue, for staff who may decide escalated cases."
      confirmLabel="Escalate"
      reason={{ hint: 'Say what it needs. Only staff see this.' }}
      onConfirm={async ({ reason: note }) => {
        await api.cases.escalate.mutate({ caseId: details.id, note });
        await onDone().catch(notifyFailure);
      }}
      done="Escalated the case"
    />
  );
}

export function EscalationNotice({ escalation }: CaseDetails): ReactNode {
  if (!escalation) return null;
  return (
    <Notice tone="warning">
      Escalated by <ActorLink actor={escalation.by} /> <Time value={escalation.at} />:{' '}
      <bdi>{escalation.note}</bdi>
    </Notice>
  );
}
