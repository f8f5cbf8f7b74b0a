import { Button, Group, Stack, TextInput, type TextInputProps } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { useTimeout } from '@mantine/hooks';
import { createContext, type PropsWithChildren, type ReactNode, use, useState } from 'react';
import { SECOND } from '../../shared/time.ts';
import { useHoldDialog } from './Dialog.tsx';
import { ErrorNotice } from './ErrorNotice.tsx';
import { failureOf, fieldErrorsOf, stalenessOf } from './failure.ts';
import { capitalize } from './format.ts';
import { Notice } from './Notice.tsx';
import { StaleNotice } from './StaleNotice.tsx';
import classes from './ui.module.css';

interface FormProps<Values> extends PropsWithChildren {
  form: UseFormReturnType<Values>;
  /** `accepted` is what the viewer has seen to have changed. Lay it over what the action expects. */
  onSubmit(values: Values, accepted: object): Promise<unknown>;
  submitLabel: string;
  onCancel?(): void;
  danger?: boolean;
  disabled?: boolean;
  /** One button across the whole width. */
  wide?: boolean;
  /** Draws a line over the button, for a long page. */
  sticky?: boolean;
}

const SLOW_MS = 3 * SECOND;

const FieldErrors = createContext<Record<string, ReactNode>>({});

/** A field whose value is kept outside its form, and which still shows the server's complaint about `path`. */
export function LooseField({
  path,
  error,
  ...input
}: TextInputProps & { path: string }): ReactNode {
  const refused = use(FieldErrors)[path];
  return <TextInput {...input} data-path={path} error={error || refused} />;
}

function SlowNote(): ReactNode {
  const [slow, setSlow] = useState(false);
  useTimeout(() => setSlow(true), SLOW_MS, { autoInvoke: true });
  return (
    slow && <Notice>It has been sent, and cannot be called back. Waiting for the answer…</Notice>
  );
}

/** Submits once at a time, and shows a refusal at the field that it names, else by the button, which stays in sight. */
export function Form<Values>(props: FormProps<Values>): ReactNode {
  const { form, onSubmit, submitLabel, onCancel, danger, disabled, wide, sticky, children } = props;
  const [pending, setPending] = useState(false);
  const [error, setError] = useState<unknown>(null);
  const [accepted, setAccepted] = useState({});
  const stale = stalenessOf(failureOf(error));
  useHoldDialog(pending);

  function focusFirst(errors: object): void {
    const [path] = Object.keys(errors);
    const field = path ? form.getInputNode(path) : null;
    field?.focus();
    field?.scrollIntoView({ block: 'center' });
  }

  /** The field of `exemptAddresses.3` is that of `exemptAddresses`. */
  function fieldOf(path: string): string {
    return path === '' || form.getInputNode(path) ? path : fieldOf(path.replace(/\.?[^.]*$/, ''));
  }

  async function submit(values: Values): Promise<void> {
    if (pending) return;
    setPending(true);
    setError(null);
    try {
      await onSubmit(values, accepted);
      setAccepted({});
    } catch (thrown) {
      const atFields = fieldErrorsOf(failureOf(thrown))
        .map(([path, message]) => [fieldOf(path), capitalize(message)])
        .filter(([path]) => path);
      if (atFields.length === 0) setError(thrown);
      form.setErrors(Object.fromEntries(atFields));
      focusFirst(Object.fromEntries(atFields));
    } finally {
      setPending(false);
    }
  }

  function accept(): void {
    setAccepted(stale?.current ?? {});
    setError(null);
  }

  return (
    <form noValidate onSubmit={form.onSubmit(submit, focusFirst)}>
      <Stack>
        <FieldErrors value={form.errors}>{children}</FieldErrors>
        <Stack gap="sm" className={classes.formFoot} mod={{ ruled: sticky }}>
          {stale && <StaleNotice {...stale} onAccept={accept} />}
          {!stale && error !== null && <ErrorNotice error={error} />}
          {pending && onCancel && <SlowNote />}
          <Group justify="flex-end" gap={8}>
            {onCancel && (
              <Button variant="default" disabled={pending} onClick={onCancel}>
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
      </Stack>
    </form>
  );
}
