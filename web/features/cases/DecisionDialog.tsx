import type { ReactNode } from 'react';
import type { CaseDecision } from '../../../shared/moderation.ts';
import type { DecideCaseInput } from '../../../shared/schemas/reports.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import { labelOf } from '../../ui/format.ts';
import { isTimed, SanctionDialog } from '../players/SanctionDialog.tsx';
import { OUTCOMES } from './case-parts.tsx';

export type Terms = Omit<DecideCaseInput, 'caseId' | 'decision'>;

const EFFECTS = {
  dismiss: 'Nothing happens to the player. It counts against the reporters’ records.',
  uphold: 'The reports were justified, and no further sanction is needed.',
};

interface DecisionDialogProps {
  decision: CaseDecision;
  username: string;
  onConfirm(terms: Terms): Promise<void>;
}

export function DecisionDialog({ decision, username, onConfirm }: DecisionDialogProps): ReactNode {
  const done = `${OUTCOMES[decision].label}: ${username}`;
  if (decision === 'dismiss' || decision === 'uphold') {
    return (
      <ActionDialog
        title={`${labelOf(decision)} the case about ${username}`}
        description={EFFECTS[decision]}
        confirmLabel={labelOf(decision)}
        reason={null}
        note
        onConfirm={({ note }) => onConfirm({ note })}
        done={done}
      />
    );
  }
  return (
    <SanctionDialog
      sanction={decision}
      username={username}
      onConfirm={({ durationSeconds, ...terms }) =>
        onConfirm(isTimed(decision) ? { ...terms, durationSeconds } : terms)
      }
      done={done}
    />
  );
}
