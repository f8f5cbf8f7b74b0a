import { Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQueryClient } from '@tanstack/react-query';
import { type KeyboardEvent, type PropsWithChildren, type ReactNode, use, useRef } from 'react';
import { flushSync } from 'react-dom';
import { MAX_REASON_LENGTH } from '../../shared/limits.ts';
import type { SanctionName } from '../../shared/moderation.ts';
import { MAX_NOTE_TEXT } from '../../shared/moderation.ts';
import { serverNow } from './clock.ts';
import { closeDialog, Dialog, openDialog } from './Dialog.tsx';
import { DurationField } from './DurationField.tsx';
import { checkDuration, durationOf, initialDuration, secondsOf } from './duration.ts';
import { Form } from './Form.tsx';
import { notify, undoOffer } from './notify.ts';
import { type Preset, PresetChooser } from './PresetChooser.tsx';
import { PresetsContext } from './presets.ts';
import { writtenWithin } from './rules.ts';

export interface ActionValues {
  /** Empty where it is optional and was left out. */
  reason: string;
  durationSeconds: number | null;
  note?: string;
  /** For something that already runs: its end was left alone. */
  keepsEnd: boolean;
  /** The dialog's `expected`, with the changes that the viewer has seen since. */
  expected?: object;
}

export interface ActionDialogProps<Result> extends PropsWithChildren {
  title: string;
  /** What will happen, in a sentence or two. */
  description: ReactNode;
  confirmLabel: string;
  danger?: boolean;
  disabled?: boolean;
  /** `null` asks for none. */
  reason?: { optional?: boolean; initial?: string; hint?: string } | null;
  /** The player sees the reason, and this sanction's presets are offered. */
  sanction?: SanctionName;
  /** Asks for a staff note too. */
  note?: boolean;
  /** Asks for a duration too. `currentEnd` is for something that already runs. */
  duration?: boolean | { currentEnd: string | null };
  /** The state that the action was chosen on. */
  expected?: object;
  onConfirm(values: ActionValues): Promise<Result>;
  /** A message for afterwards, or a function that gives a message or the dialog for the result. */
  done: string | ((result: Result) => ReactNode);
}

/** As in the other fields. Shift+Enter begins a new line. */
function submitOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

/** Confirms a staff action and asks for its reason. Children are further fields. */
export function ActionDialog<Result>(props: ActionDialogProps<Result>): ReactNode {
  const { title, description, reason = {}, sanction, duration, onConfirm, done } = props;
  const presets = use(PresetsContext);
  const longest = presets.longest?.[sanction ?? ''] ?? Infinity;
  const allowed = (seconds: number | null = 0): boolean => (seconds ?? Infinity) <= longest;
  const reasons = presets.reasons.filter(
    (preset) => preset.sanction === sanction && allowed(preset.durationSeconds),
  );
  const ifEmpty = reasons.length > 0 ? 'Pick a preset, or give a reason' : 'Give a reason';
  const queryClient = useQueryClient();
  const form = useForm({
    initialValues: {
      reason: reason?.initial ?? '',
      note: '',
      duration: initialDuration(typeof duration === 'object' ? duration.currentEnd : undefined),
    },
    validate: {
      reason: writtenWithin(MAX_REASON_LENGTH, !reason || reason.optional ? undefined : ifEmpty),
      note: writtenWithin(MAX_NOTE_TEXT),
      duration: checkDuration,
    },
  });

  async function confirm(values: typeof form.values, accepted: object): Promise<void> {
    const since = serverNow();
    const result = await onConfirm({
      reason: values.reason.trim(),
      durationSeconds: secondsOf(values.duration),
      note: values.note.trim() || undefined,
      keepsEnd: values.duration.choice === 'unchanged',
      expected: props.expected && { ...props.expected, ...accepted },
    });
    void queryClient.invalidateQueries();
    const next = typeof done === 'string' ? done : done(result);
    if (typeof next === 'string') {
      closeDialog();
      notify(undoOffer.get()(next, since));
    } else {
      openDialog(next);
    }
  }

  const beforePreset = useRef(form.values);

  function applyPreset({ reason, durationSeconds }: Preset, again: boolean): void {
    if (!again) beforePreset.current = form.getValues();
    form.setFieldValue('reason', reason);
    if (durationSeconds === undefined) return;
    const { currentEnd } = form.getValues().duration;
    form.setFieldValue('duration', { ...durationOf(durationSeconds), currentEnd });
  }

  /** The key that is being pressed then lands in the field. */
  function writeReason(typed: string): void {
    if (typed !== '') flushSync(() => form.setValues({ ...beforePreset.current, reason: typed }));
    const field = form.getInputNode('reason') as HTMLInputElement | null;
    field?.focus();
    field?.setSelectionRange(field.value.length, field.value.length);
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
        {!sanction && props.children}
        {reasons.length > 0 && (
          <PresetChooser
            presets={reasons}
            onPick={applyPreset}
            onWrite={writeReason}
            autoFocus={!reason?.initial}
          />
        )}
        {reason && (
          <TextInput
            label={reason.optional ? 'Reason (optional)' : 'Reason'}
            description={
              sanction ? 'The player sees this.' : (reason.hint ?? 'Goes into the audit log.')
            }
            autoComplete="off"
            dir="auto"
            data-autofocus
            {...form.getInputProps('reason')}
          />
        )}
        {sanction && props.children}
        {duration && (
          <DurationField
            presets={presets.durations.filter(allowed)}
            value={form.values.duration}
            error={form.errors.duration}
            onChange={(value) => form.setFieldValue('duration', value)}
          />
        )}
        {props.note && (
          <Textarea
            label="Staff note (optional)"
            description="Only staff see this."
            autosize
            dir="auto"
            autoFocus={!reason}
            data-autofocus
            onKeyDown={submitOnEnter}
            {...form.getInputProps('note')}
          />
        )}
      </Form>
    </Dialog>
  );
}
