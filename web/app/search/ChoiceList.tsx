import { IconChevronRight } from '@tabler/icons-react';
import { type MouseEvent, type ReactNode, useEffect, useRef } from 'react';
import { actionsOn, type Choice } from './choice.ts';
import classes from './Search.module.css';

export const LIST_ID = 'search-choices';

export function rowId({ key }: Choice): string {
  return `${LIST_ID}-${key.replaceAll(' ', '-')}`;
}

interface ChoiceListProps {
  choices: Choice[];
  active: Choice | undefined;
  onPoint(choice: Choice): void;
  onChoose(choice: Choice): void;
  onShowActions(choice: Choice): void;
}

function Row({ choice, ...list }: ChoiceListProps & { choice: Choice }): ReactNode {
  const active = choice === list.active;
  const row = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (active) row.current?.scrollIntoView({ block: 'nearest' });
  }, [active]);

  function press({ target }: MouseEvent): void {
    if (target instanceof Element && target.closest('[data-actions]')) list.onShowActions(choice);
    else list.onChoose(choice);
  }

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the search field has the focus, and the keys
    <div
      ref={row}
      id={rowId(choice)}
      role="option"
      tabIndex={-1}
      aria-selected={active}
      className={classes.row}
      data-danger={choice.danger}
      onMouseDown={(event) => event.preventDefault()}
      onMouseMove={() => list.onPoint(choice)}
      onClick={press}
    >
      <choice.icon size={16} stroke={1.8} />
      <bdi className={classes.label}>{choice.label}</bdi>
      {choice.detail}
      {actionsOn(choice).length > 0 && (
        <span className={classes.more} data-actions aria-hidden>
          Actions <IconChevronRight size={14} />
        </span>
      )}
    </div>
  );
}

export function ChoiceList(props: ChoiceListProps): ReactNode {
  const groups = [...new Set(props.choices.map(({ group }) => group))];
  return (
    <div id={LIST_ID} role="listbox" aria-label="Results" className={classes.list}>
      {groups.map((group) => (
        // biome-ignore lint/a11y/useSemanticElements: a listbox cannot hold a fieldset
        <div key={group} role="group" aria-label={group}>
          <div className={classes.heading} aria-hidden>
            {group}
          </div>
          {props.choices
            .filter((choice) => choice.group === group)
            .map((choice) => (
              <Row key={choice.key} choice={choice} {...props} />
            ))}
        </div>
      ))}
    </div>
  );
}
