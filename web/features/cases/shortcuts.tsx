import { Button, type ButtonProps } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { Dialog, openDialog } from '../../ui/Dialog.tsx';
import { Key, KeyHint } from '../../ui/Key.tsx';
import { useKeys } from '../../ui/use-keys.ts';
import classes from './Cases.module.css';

const SHORTCUTS = {
  next: { key: 'n', does: 'Claim the next case, passing over this one' },
  claim: { key: 'c', does: 'Claim this case, or renew your claim' },
  release: { key: 'x', does: 'Release your claim' },
  dismiss: { key: 'd', does: 'Dismiss' },
  uphold: { key: 'u', does: 'Uphold without a sanction' },
  warn: { key: 'w', does: 'Warn' },
  mute: { key: 'm', does: 'Mute' },
  rename: { key: 'r', does: 'Rename' },
  ban: { key: 'b', does: 'Ban' },
  escalate: { key: 'e', does: 'Escalate' },
  help: { key: '?', does: 'Show this list' },
};

const OTHER_KEYS = [
  { key: '1–9', does: 'Pick a preset' },
  { key: 'Enter', does: 'Confirm, and move on to the next case' },
  { key: 'Z', does: 'Undo your last action' },
  { key: 'Esc', does: 'Cancel' },
  { key: '← →', does: 'Step through an open replay' },
];

interface KeyButtonProps extends ButtonProps {
  shortcut: keyof typeof SHORTCUTS;
  onPress(): void;
}

/** The key works exactly while its button is shown and enabled. */
export function KeyButton({ shortcut, onPress, ...button }: KeyButtonProps): ReactNode {
  const { key } = SHORTCUTS[shortcut];
  useKeys(button.disabled || button.loading ? {} : { [key]: onPress });
  return (
    <Button variant="default" px="sm" {...button} aria-keyshortcuts={key} onClick={() => onPress()}>
      {button.children}
      <KeyHint>{key.toUpperCase()}</KeyHint>
    </Button>
  );
}

function ShortcutsDialog(): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" narrow>
      <dl className={classes.keys}>
        {[...Object.values(SHORTCUTS), ...OTHER_KEYS].map(({ key, does }) => (
          <Fragment key={key}>
            <dt>
              <Key>{key.length === 1 ? key.toUpperCase() : key}</Key>
            </dt>
            <dd>{does}</dd>
          </Fragment>
        ))}
      </dl>
    </Dialog>
  );
}

export function ShortcutsButton(): ReactNode {
  return (
    <KeyButton shortcut="help" visibleFrom="sm" onPress={() => openDialog(<ShortcutsDialog />)}>
      Shortcuts
    </KeyButton>
  );
}
