import { useWindowEvent } from '@mantine/hooks';
import { type ReactNode, useId, useRef } from 'react';
import type { Presets } from '../../shared/schemas/sanctions.ts';
import { durationLabel } from './duration.ts';
import { KeyHint } from './Key.tsx';
import classes from './PresetChooser.module.css';
import { Muted } from './text.tsx';
import { isTyping, namesOf } from './use-keys.ts';

export type Preset = Presets['reasons'][number];

const DIGITS = 9;
const MODIFIERS = ['Shift', 'CapsLock', 'AltGraph'];

interface PresetChooserProps {
  presets: Preset[];
  /** `again` if the key before also picked one. */
  onPick(preset: Preset, again: boolean): void;
  /** The moderator has begun a reason of their own. `typed` is its first keys, if those picked presets. */
  onWrite(typed: string): void;
  autoFocus: boolean;
}

/**
 * Radio buttons that a digit picks and focuses, so that Enter then submits their form. If more
 * typing follows the digit, it was the start of a text such as "3rd offence".
 */
export function PresetChooser({
  presets,
  onPick,
  onWrite,
  autoFocus,
}: PresetChooserProps): ReactNode {
  const name = useId();
  const list = useRef<HTMLDivElement>(null);
  const digits = useRef('');

  useWindowEvent('pointerdown', () => {
    digits.current = '';
  });
  useWindowEvent('keydown', (event) => {
    if (MODIFIERS.includes(event.key) || event.repeat || list.current?.closest('[inert]')) return;
    const typed = digits.current;
    digits.current = '';
    if (isTyping(event) || event.ctrlKey || event.metaKey) return;
    const isText =
      [...event.key].length === 1 || ['Dead', 'Process', 'Backspace'].includes(event.key);
    if (!isText || (event.key === ' ' && typed === '')) return;
    const radios = [...(list.current?.querySelectorAll('input') ?? [])];
    const digit = namesOf(event).find((key) => /^[1-9]$/.test(key));
    const radio = radios[Number(digit) - 1];
    if (radio) {
      event.preventDefault();
      radio.focus();
      digits.current = typed;
      radio.click();
      digits.current += event.key;
      return;
    }
    if (typed !== '') for (const other of radios) other.checked = false;
    // The dialog sets its first focus a moment after it opens, and must not take it from a quick typist.
    radios[0]?.removeAttribute('data-autofocus');
    onWrite(typed);
  });

  return (
    <div ref={list} className={classes.presets} role="radiogroup" aria-label="Presets">
      {presets.map((preset, index) => (
        <label key={JSON.stringify(preset)}>
          <input
            type="radio"
            name={name}
            aria-keyshortcuts={index < DIGITS ? String(index + 1) : undefined}
            data-autofocus={(autoFocus && index === 0) || undefined}
            onClick={() => onPick(preset, digits.current !== '')}
          />
          <bdi>{preset.reason}</bdi>
          {preset.durationSeconds !== undefined && (
            <Muted>{durationLabel(preset.durationSeconds)}</Muted>
          )}
          {index < DIGITS && <KeyHint>{index + 1}</KeyHint>}
        </label>
      ))}
    </div>
  );
}
