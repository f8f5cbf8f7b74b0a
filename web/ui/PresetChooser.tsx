import { type KeyboardEvent, type ReactNode, useId, useRef } from 'react';
import type { Presets } from '../../shared/schemas/sanctions.ts';
import { durationLabel } from './duration.ts';
import { KeyHint } from './Key.tsx';
import classes from './PresetChooser.module.css';
import { Muted } from './text.tsx';
import { useKeys } from './use-keys.ts';

export type Preset = Presets['reasons'][number];

const DIGITS = 9;

interface PresetChooserProps {
  presets: Preset[];
  onPick(preset: Preset): void;
  /** A letter was typed: the start of a reason in the moderator's own words. */
  onWrite(): void;
}

/** Radio buttons that a digit picks and focuses, so that Enter then submits their form. */
export function PresetChooser({ presets, onPick, onWrite }: PresetChooserProps): ReactNode {
  const name = useId();
  const list = useRef<HTMLDivElement>(null);
  const press = (index: number) => (): void => {
    const radio = list.current?.querySelectorAll('input')[index];
    radio?.focus();
    radio?.click();
  };
  useKeys(
    Object.fromEntries(presets.slice(0, DIGITS).map((_, index) => [index + 1, press(index)])),
    {
      inDialog: true,
    },
  );

  function watchForWords({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    if (/^\p{L}$/u.test(key) && !ctrlKey && !metaKey) onWrite();
  }

  return (
    <div ref={list} className={classes.presets} role="radiogroup" aria-label="Presets">
      {presets.map((preset, index) => (
        <label key={JSON.stringify(preset)}>
          <input
            type="radio"
            name={name}
            aria-keyshortcuts={index < DIGITS ? String(index + 1) : undefined}
            data-autofocus={index === 0 || undefined}
            onClick={() => onPick(preset)}
            onKeyDown={watchForWords}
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
