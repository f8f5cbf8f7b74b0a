import { Button, CloseButton, Loader } from '@mantine/core';
import { IconChevronLeft, IconSearch } from '@tabler/icons-react';
import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { can } from '../../../shared/permissions.ts';
import { useViewer } from '../../client/session.ts';
import { closeDialog, Dialog } from '../../ui/Dialog.tsx';
import { failureOf } from '../../ui/failure.ts';
import { Key } from '../../ui/Key.tsx';
import { ChoiceList, LIST_ID, rowId } from './ChoiceList.tsx';
import { actionsOn, type Choice, matching } from './choice.ts';
import classes from './Search.module.css';
import { PAGES, useChoices } from './use-choices.ts';

export const SEARCH_FIELD_ID = 'search-field';

function choose(choice: Choice): void {
  closeDialog();
  choice.run();
}

function KeyLegend({ within }: { within: boolean }): ReactNode {
  return (
    <div className={classes.legend}>
      <span>
        <Key>↑</Key> <Key>↓</Key> Move
      </span>
      <span>
        <Key>Enter</Key> Choose
      </span>
      <span>
        <Key>{within ? '←' : '→'}</Key> {within ? 'Back' : 'Actions'}
      </span>
    </div>
  );
}

export function SearchDialog(): ReactNode {
  const { role } = useViewer();
  const [text, setText] = useState('');
  /** The result whose actions are listed, and what has been typed to narrow them. */
  const [within, setWithin] = useState<{ subject: Choice; text: string } | null>(null);
  const [pointedKey, setPointedKey] = useState<string | null>(null);
  /** A key that was pressed before the answer came. It must not act on an earlier text's rows. */
  const [early, setEarly] = useState<'Enter' | 'ArrowRight' | null>(null);

  const found = useChoices(text);
  const choices = within ? matching(actionsOn(within.subject), within.text) : found.choices;
  const pointed = choices.find(({ key }) => key === pointedKey);
  const active = pointed ?? choices[0];
  const settled = within !== null || found.current;

  function show(next: typeof within): void {
    setWithin(next);
    setPointedKey(next ? null : (within?.subject.key ?? null));
  }

  function act(key: typeof early): void {
    if (key === 'Enter' && active) choose(active);
    if (key === 'ArrowRight' && active && actionsOn(active).length > 0)
      show({ subject: active, text: '' });
  }

  const catchUp = useEffectEvent(() => {
    setEarly(null);
    act(early);
  });
  useEffect(() => {
    if (settled && early) catchUp();
  }, [settled, early]);

  function type(value: string): void {
    if (within) setWithin({ ...within, text: value });
    else setText(value);
    setPointedKey(null);
    setEarly(null);
  }

  function press(event: KeyboardEvent<HTMLInputElement>): void {
    const { key, currentTarget: field, nativeEvent } = event;
    if (nativeEvent.isComposing) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      const index = (active ? choices.indexOf(active) : 0) + (key === 'ArrowDown' ? 1 : -1);
      setPointedKey(choices.at(index % choices.length)?.key ?? null);
    } else if (
      key === 'Enter' ||
      (key === 'ArrowRight' && field.selectionStart === field.value.length)
    ) {
      if (settled || pointed || active?.group === PAGES) act(key);
      else setEarly(key);
    } else if (within?.text === '' && (key === 'ArrowLeft' || key === 'Backspace')) {
      show(null);
    } else {
      return;
    }
    event.preventDefault();
  }

  const kinds = can(role, 'invites.manage')
    ? 'Player, address, game code or invite'
    : 'Player, game code or page';
  const nothing = settled && choices.length === 0 ? 'Nothing found' : undefined;
  const trouble = found.error ? failureOf(found.error).message : found.note;
  return (
    <Dialog title="Search" bare>
      <div className={classes.field}>
        {within ? (
          <Button
            size="compact-sm"
            variant="light"
            maw="50%"
            aria-label={`Back from ${within.subject.label}`}
            leftSection={<IconChevronLeft size={14} />}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => show(null)}
          >
            <bdi>{within.subject.label}</bdi>
          </Button>
        ) : (
          <IconSearch size={16} />
        )}
        <input
          id={SEARCH_FIELD_ID}
          role="combobox"
          aria-label="Search"
          aria-expanded={choices.length > 0}
          aria-controls={LIST_ID}
          aria-activedescendant={active && rowId(active)}
          aria-busy={!settled}
          placeholder={within ? 'Action' : kinds}
          maxLength={254}
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          enterKeyHint="go"
          // The dialog's focus trap comes too late for a quick typist.
          autoFocus
          data-autofocus
          value={within?.text ?? text}
          onChange={(event) => type(event.target.value)}
          onKeyDown={press}
        />
        {!settled && <Loader size={14} color="gray" />}
        <CloseButton aria-label="Close" onClick={closeDialog} />
      </div>
      <div role="status" className={classes.status}>
        {(!within && trouble) || nothing}
      </div>
      {choices.length > 0 && (
        <ChoiceList
          choices={choices}
          active={active}
          onPoint={({ key }) => setPointedKey(key)}
          onChoose={choose}
          onShowActions={(subject) => show({ subject, text: '' })}
        />
      )}
      <KeyLegend within={within !== null} />
    </Dialog>
  );
}
