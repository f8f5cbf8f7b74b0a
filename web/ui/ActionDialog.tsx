import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQueryClient } from '@tanstack/react-query';
import type { PropsWithChildren, ReactNode } from 'react';
import { MAX_REASON_LENGTH } from '../../shared/limits.ts';
import { closeDialog, Dialog, openDialog } from './Dialog.tsx';
import { DurationField } from './DurationField.tsx';
import { checkDuration, initialDuration, secondsOf } from './duration.ts';
import { Form } from './Form.tsx';
import { notify } from './notify.ts';
import { lengthWithin } from './rules.ts';

export interface ActionDialogProps<Result> extends PropsWithChildren {
  title: string;
  /** What will happen, in a sentence or two. */
  description: ReactNode;
  confirmLabel: string;
  danger?: boolean;
  disabled?: boolean;
  reason?: { optional?: boolean; initial?: string; hint?: string };
  /** Asks for a duration too. `currentEnd` is for something that already runs. */
  duration?: boolean | { currentEnd: string | null };
  /** An optional reason that was left out is empty. */
  onConfirm(values: { reason: string; durationSeconds: number | null }): Promise<Result>;
  /** A message for afterwards, or a function that gives a message or the dialog for the result. */
  done: string | ((result: Result) => ReactNode);
}

/** Confirms a staff action and asks for its reason. Children are further fields. */
export function ActionDialog<Result>(props: ActionDialogProps<Result>): ReactNode {
  const { title, description, reason = {}, duration, onConfirm, done } = props;
  const queryClient = useQueryClient();
  const form = useForm({
    initialValues: {
      reason: reason.initial ?? '',
      duration: initialDuration(typeof duration === 'object' ? duration.currentEnd : undefined),
    },
    validate: {
      reason: (value) =>
        value.trim() === '' && !reason.optional
          ? 'Give a reason'
          : lengthWithin({ min: 0, max: MAX_REASON_LENGTH })(value.trim()),
      duration: checkDuration,
    },
  });

  async function confirm(values: typeof form.values): Promise<void> {
    const result = await onConfirm({
      reason: values.reason.trim(),
      durationSeconds: secondsOf(values.duration),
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
        <TextInput
          label={reason.optional ? 'Reason (optional)' : 'Reason'}
          description={reason.hint ?? 'Goes into the audit log.'}
          autoComplete="off"
          dir="auto"
          data-autofocus
          {...form.getInputProps('reason')}
        />
        {duration && (
          <DurationField
            value={form.values.duration}
            error={form.errors.duration}
            onChange={(value) => form.setFieldValue('duration', value)}
          />
        )}
      </Form>
    </Dialog>
  );
}
