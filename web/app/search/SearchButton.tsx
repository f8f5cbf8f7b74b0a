import { UnstyledButton } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { closeDialog, openDialog } from '../../ui/Dialog.tsx';
import { KeyHint } from '../../ui/Key.tsx';
import { namesOf } from '../../ui/use-keys.ts';
import classes from './Search.module.css';
import { SEARCH_FIELD_ID, SearchDialog } from './SearchDialog.tsx';

const MODIFIER = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

export function SearchButton({ onOpen }: { onOpen(): void }): ReactNode {
  function open(): void {
    onOpen();
    openDialog(<SearchDialog />);
  }

  useWindowEvent('keydown', (event) => {
    const held = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
    if (!held || !namesOf(event).includes('k')) return;
    event.preventDefault();
    if (event.repeat) return;
    if (document.getElementById(SEARCH_FIELD_ID)) closeDialog();
    // Taking another dialog's place would lose what has been typed into it.
    else if (!document.querySelector('[role=dialog]')) open();
  });

  return (
    <UnstyledButton
      className={classes.button}
      aria-label="Search"
      aria-keyshortcuts="Control+K Meta+K"
      onClick={open}
    >
      <IconSearch size={16} stroke={1.8} />
      <span>Search</span>
      <KeyHint>{MODIFIER} K</KeyHint>
    </UnstyledButton>
  );
}
