import { Button, Group, type InputWrapperProps, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQueryClient } from '@tanstack/react-query';
import { type PropsWithChildren, type ReactNode, use } from 'react';
import { MAX_REASON_LENGTH } from '../../shared/limits.ts';
import type { SanctionName } from '../../shared/moderation.ts';
import { MAX_NOTE_TEXT } from '../../shared/moderation.ts';
import { closeDialog, Dialog, openDialog } from './Dialog.tsx';
import { DurationField } from './DurationField.tsx';
import {
  checkDuration,
  durationLabel,
  durationOf,
  initialDuration,
  secondsOf,
} from './duration.ts';
import { Form } from './Form.tsx';
import { notify } from './notify.ts';
import { PresetsContext } from './presets.ts';
import { writtenWithin } from './rules.ts';

export interface ActionValues {
  /** Empty where it is optional and was left out. */
  reason: string;
  durationSeconds: number | null;
  note?: string;
}

/** Puts the description on the label's line. */
const BESIDE_LABEL: Pick<InputWrapperProps, 'inputWrapperOrder'> & { styles: object } = {
  inputWrapperOrder: ['label', 'description', 'input', 'error'],
  styles: { description: { display: 'inline', marginInlineStart: 4 }, wrapper: { marginTop: 0 } },
};

export interface ActionDialogProps<Result> extends PropsWithChildren {
  title: string;
  /** What will happen, in a sentence or two. */
  description: ReactNode;
  confirmLabel: string;
  danger?: boolean;
  disabled?: boolean;
  reason?: { optional?: boolean; initial?: string; hint?: string };
  /** The player sees the reason, and this sanction's presets are offered. */
  sanction?: SanctionName;
  /** Asks for a staff note too. */
  note?: boolean;
  /** Asks for a duration too. `currentEnd` is for something that already runs. */
  duration?: boolean | { currentEnd: string | null };
  onConfirm(values: ActionValues): Promise<Result>;
  /** A message for afterwards, or a function that gives a message or the dialog for the result. */
  done: string | ((result: Result) => ReactNode);
}

/** Confirms a staff action and asks for its reason. Children are further fields. */
export function ActionDialog<Result>(props: ActionDialogProps<Result>): ReactNode {
  const { title, description, reason = {}, sanction, duration, onConfirm, done } = props;
  const presets = use(PresetsContext);
  const reasons = presets.reasons.filter((preset) => preset.sanction === sanction);
  const queryClient = useQueryClient();
  const form = useForm({
    initialValues: {
      reason: reason.initial ?? '',
      note: '',
      duration: initialDuration(typeof duration === 'object' ? duration.currentEnd : undefined),
    },
    validate: {
      reason: writtenWithin(MAX_REASON_LENGTH, reason.optional ? undefined : 'Give a reason'),
      note: writtenWithin(MAX_NOTE_TEXT),
      duration: checkDuration,
    },
  });

  async function confirm(values: typeof form.values): Promise<void> {
    const result = await onConfirm({
      reason: values.reason.trim(),
      durationSeconds: secondsOf(values.duration),
      note: values.note.trim() || undefined,
    });
    void queryClient.invalidateQueries();
    const next = typeof done === 'string' ? done : done(result);
    if (typeof next === 'string') {
      closeDialog();
      notify(next);
    } else {
      openDialog(next);
    }
  }

  function applyPreset({ reason, durationSeconds }: (typeof reasons)[number]): void {
    form.setFieldValue('reason', reason);
    if (durationSeconds !== undefined) form.setFieldValue('duration', durationOf(durationSeconds));
    form.getInputNode('reason')?.focus();
  }

  return (
    <Dialog title={title} description={description}>
      <Form
        form={form}
        onSubmit={confirm}
        onCancel={closeDialog}
        submitLabel={props.confirmLabel}
        danger={props.danger}
        disabled={props.disabled}
      >
        {props.children}
        {reasons.length > 0 && (
          <Group gap={6} role="group" aria-label="Presets">
            {reasons.map((preset) => (
              <Button
                key={`${preset.reason} ${preset.durationSeconds}`}
                size="compact-xs"
                h={26}
                maw="100%"
                variant={preset.reason === form.values.reason ? 'light' : 'default'}
                onClick={() => applyPreset(preset)}
              >
                <bdi>{preset.reason}</bdi>
                {duration &&
                  preset.durationSeconds !== undefined &&
                  `\u00a0· ${durationLabel(preset.durationSeconds)}`}
              </Button>
            ))}
          </Group>
        )}
        <TextInput
          label={reason.optional ? 'Reason (optional)' : 'Reason'}
          description={
            sanction ? '(the player sees this)' : (reason.hint ?? 'Goes into the audit log.')
          }
          {...(sanction && BESIDE_LABEL)}
          autoComplete="off"
          dir="auto"
          data-autofocus
          {...form.getInputProps('reason')}
        />
        {duration && (
          <DurationField
            presets={presets.durations}
            value={form.values.duration}
            error={form.errors.duration}
            onChange={(value) => form.setFieldValue('duration', value)}
          />
        )}
        {props.note && (
          <Textarea
            label="Staff note"
            description="(private)"
            {...BESIDE_LABEL}
            autosize
            minRows={2}
            dir="auto"
            {...form.getInputProps('note')}
          />
        )}
      </Form>
    </Dialog>
  );
}
