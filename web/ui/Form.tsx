import { Button, Group, Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { type PropsWithChildren, type ReactNode, useState } from 'react';
import { ErrorNotice } from './ErrorNotice.tsx';
import { failureOf, fieldErrorsOf } from './failure.ts';
import { capitalize } from './format.ts';
import classes from './ui.module.css';

interface FormProps<Values> extends PropsWithChildren {
  form: UseFormReturnType<Values>;
  onSubmit(values: Values): Promise<unknown>;
  submitLabel: string;
  onCancel?(): void;
  danger?: boolean;
  disabled?: boolean;
  /** One button across the whole width. */
  wide?: boolean;
  /** Keeps the button in sight on a long page. */
  sticky?: boolean;
}

/** Submits once at a time, and shows a refusal at the field that it names, else above the button. */
export function Form<Values>(props: FormProps<Values>): ReactNode {
  const { form, onSubmit, submitLabel, onCancel, danger, disabled, wide, sticky, children } = props;
  const [pending, setPending] = useState(false);
  const [error, setError] = useState<unknown>(null);

  function focusFirst(errors: object): void {
    const [path] = Object.keys(errors);
    if (path) form.getInputNode(path)?.focus();
  }

  async function submit(values: Values): Promise<void> {
    if (pending) return;
    setPending(true);
    setError(null);
    try {
      await onSubmit(values);
    } catch (thrown) {
      const atFields = fieldErrorsOf(failureOf(thrown))
        .filter(([path]) => form.getInputNode(path))
        .map(([path, message]) => [path, capitalize(message)]);
      if (atFields.length === 0) setError(thrown);
      form.setErrors(Object.fromEntries(atFields));
      focusFirst(Object.fromEntries(atFields));
    } finally {
      setPending(false);
    }
  }

  return (
    <form noValidate onSubmit={form.onSubmit(submit, focusFirst)}>
      <Stack>
        {children}
        {error !== null && <ErrorNotice error={error} />}
        <Group
          justify="flex-end"
          gap={8}
          mt={4}
          className={sticky ? classes.stickyFoot : undefined}
        >
          {onCancel && (
            <Button variant="default" onClick={onCancel}>
              Cancel
            </Button>
          )}
          <Button
            type="submit"
            color={danger ? 'red' : undefined}
            fullWidth={wide}
            loading={pending}
            disabled={disabled}
          >
            {submitLabel}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
