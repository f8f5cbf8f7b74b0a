import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, use } from 'react';
import { MAX_REASON_LENGTH } from '../../../shared/limits.ts';
import { type CaseDecision, MAX_NOTE_TEXT } from '../../../shared/moderation.ts';
import type { DecideCaseInput } from '../../../shared/schemas/reports.ts';
import { closeDialog, Dialog } from '../../ui/Dialog.tsx';
import { DurationField } from '../../ui/DurationField.tsx';
import { checkDuration, durationOf, initialDuration, secondsOf } from '../../ui/duration.ts';
import { Form } from '../../ui/Form.tsx';
import { labelOf } from '../../ui/format.ts';
import { PresetsContext } from '../../ui/presets.ts';
import { lengthWithin } from '../../ui/rules.ts';
import { type Preset, PresetChooser } from './PresetChooser.tsx';

export type Terms = Omit<DecideCaseInput, 'caseId' | 'decision'>;

const EFFECTS: Record<CaseDecision, string> = {
  dismiss: 'Nothing happens to the player. It counts against the reporters’ records.',
  uphold: 'The reports were justified, and no further sanction is needed.',
  warn: 'They must acknowledge the warning.',
  mute: 'They cannot chat, from now on. They can still play.',
  rename: 'They get a new name, and must acknowledge it.',
  ban: 'They are disconnected and signed out at once. They can appeal.',
};

interface DecisionDialogProps {
  decision: CaseDecision;
  username: string;
  onConfirm(terms: Terms): Promise<void>;
}

export function DecisionDialog({ decision, username, onConfirm }: DecisionDialogProps): ReactNode {
  const isSanction = decision !== 'dismiss' && decision !== 'uphold';
  const isTimed = decision === 'mute' || decision === 'ban';
  const { reasons, durations } = use(PresetsContext);
  const presets = reasons.filter(({ sanction }) => sanction === decision);
  const form = useForm({
    initialValues: { reason: '', duration: initialDuration(), username: '', note: '' },
    validate: {
      reason: (value) =>
        isSanction && value.trim() === ''
          ? 'Pick a preset, or give a reason'
          : lengthWithin({ min: 0, max: MAX_REASON_LENGTH })(value.trim()),
      duration: checkDuration,
      note: lengthWithin({ min: 0, max: MAX_NOTE_TEXT }),
    },
  });

  function pick({ reason, durationSeconds }: Preset): void {
    form.setFieldValue('reason', reason);
    if (durationSeconds !== undefined) form.setFieldValue('duration', durationOf(durationSeconds));
  }

  function confirm(values: typeof form.values): Promise<void> {
    return onConfirm({
      reason: values.reason.trim() || undefined,
      durationSeconds: isTimed ? secondsOf(values.duration) : undefined,
      username: values.username.trim() || undefined,
      note: values.note.trim() || undefined,
    });
  }

  const label = labelOf(decision);
  const first = { autoFocus: true, 'data-autofocus': true };
  return (
    <Dialog
      title={isSanction ? `${label} ${username}` : `${label} the case about ${username}`}
      description={EFFECTS[decision]}
    >
      <Form
        form={form}
        onSubmit={confirm}
        onCancel={closeDialog}
        submitLabel={label}
        danger={decision === 'ban'}
      >
        {presets.length > 0 && <PresetChooser presets={presets} onPick={pick} />}
        {isSanction && (
          <TextInput
            label="Reason"
            description="The player sees this."
            autoComplete="off"
            dir="auto"
            {...(presets.length === 0 && first)}
            {...form.getInputProps('reason')}
          />
        )}
        {isTimed && (
          <DurationField
            presets={durations}
            value={form.values.duration}
            error={form.errors.duration}
            onChange={(value) => form.setFieldValue('duration', value)}
          />
        )}
        {decision === 'rename' && (
          <TextInput
            label="New name (optional)"
            description="Without one, a neutral name is made up."
            autoComplete="off"
            {...form.getInputProps('username')}
          />
        )}
        <TextInput
          label="Private note (optional)"
          description="Only staff see this."
          autoComplete="off"
          dir="auto"
          {...(!isSanction && first)}
          {...form.getInputProps('note')}
        />
      </Form>
    </Dialog>
  );
}
