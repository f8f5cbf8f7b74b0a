import { Modal, Stack, Text } from '@mantine/core';
import {
  createContext,
  type PropsWithChildren,
  type ReactNode,
  use,
  useLayoutEffect,
  useState,
} from 'react';
import { createStore, useStore } from './store.ts';

const shown = createStore<{ key: number; dialog: ReactNode; opener: Element | null } | null>(null);
const Covered = createContext(false);
/** Whether the dialog waits for an answer. It is `null` outside the one that `openDialog` shows. */
const Waiting = createContext<[boolean, (waiting: boolean) => void] | null>(null);

/**
 * Shows a dialog in place of any other. It lives outside the page, so that it and what was typed
 * into it outlast a live update that removes the row it came from. Returns the way to close
 * this one, and no later one.
 */
export function openDialog(dialog: ReactNode): () => void {
  const previous = shown.get();
  const opener = previous?.opener ?? document.activeElement;
  const opened = { key: (previous?.key ?? 0) + 1, dialog, opener };
  shown.set(opened);
  return () => shown.get() === opened && closeDialog();
}

export function isDialogOpen(): boolean {
  return shown.get() !== null;
}

/**
 * Keeps the surrounding dialog open while a request is under way. What has been sent cannot be
 * called back, and its answer belongs to this dialog.
 */
export function useHoldDialog(pending: boolean): void {
  const hold = use(Waiting)?.[1];
  useLayoutEffect(() => hold?.(pending), [hold, pending]);
}

function Hosted({ children }: PropsWithChildren): ReactNode {
  return <Waiting value={useState(false)}>{children}</Waiting>;
}

export function closeDialog(): void {
  const opener = shown.get()?.opener;
  shown.set(null);
  if (opener instanceof HTMLElement) opener.focus();
}

/** While `covered` by another dialog, the open one leaves the keyboard alone. */
export function DialogHost({ covered = false }: { covered?: boolean }): ReactNode {
  const current = useStore(shown);
  return (
    <Covered value={covered}>
      <Hosted key={current?.key}>{current?.dialog}</Hosted>
    </Covered>
  );
}

interface DialogProps extends PropsWithChildren {
  title: ReactNode;
  description?: ReactNode;
  /** Lies above any other dialog, and cannot be dismissed. */
  blocking?: boolean;
  narrow?: boolean;
  /** For a picker, which has nothing to lose: no heading or padding, and a click outside closes it. */
  bare?: boolean;
}

export function Dialog(props: DialogProps): ReactNode {
  const { title, description, blocking, narrow, bare, children } = props;
  const covered = use(Covered);
  const waiting = use(Waiting)?.[0];
  return (
    <Modal.Root
      opened
      onClose={closeDialog}
      size={narrow ? 400 : bare ? 620 : 500}
      radius={12}
      padding={bare ? 0 : 'lg'}
      xOffset={12}
      yOffset="10dvh"
      zIndex={blocking ? 250 : undefined}
      trapFocus={!covered}
      closeOnEscape={!covered && !blocking && !waiting}
      closeOnClickOutside={Boolean(bare)}
      returnFocus={false}
    >
      <Modal.Overlay backgroundOpacity={0.45} />
      <Modal.Content
        inert={covered}
        style={covered ? { visibility: 'hidden' } : undefined}
        bd="1px solid var(--line)"
      >
        <Modal.Header role="none" pb={4} mih={0} display={bare ? 'none' : undefined}>
          <Modal.Title fw={600} fz="lg" lh={1.4} miw={0}>
            {title}
          </Modal.Title>
          {!blocking && !bare && <Modal.CloseButton aria-label="Close" disabled={waiting} />}
        </Modal.Header>
        <Modal.Body>
          <Stack gap={bare ? 0 : 'md'}>
            {description && <Text c="dimmed">{description}</Text>}
            {children}
          </Stack>
        </Modal.Body>
      </Modal.Content>
    </Modal.Root>
  );
}
