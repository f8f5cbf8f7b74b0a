import { Group, Input, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { expiryOf } from '../../shared/time.ts';
import { ChoiceField } from './ChoiceField.tsx';
import { serverNow } from './clock.ts';
import {
  checkDuration,
  type Duration,
  durationOption,
  secondsOf,
  UNIT_SECONDS,
} from './duration.ts';
import { exactTime } from './format.ts';

interface DurationFieldProps {
  /** In seconds; `null` is permanent. */
  presets: (number | null)[];
  value: Duration;
  onChange(value: Duration): void;
  error?: ReactNode;
}

function describeEnd(duration: Duration): string {
  const end =
    duration.choice === 'unchanged'
      ? duration.currentEnd
      : expiryOf(secondsOf(duration), serverNow());
  return end == null ? 'Lasts until someone lifts it.' : `Ends ${exactTime(end)}.`;
}

export function DurationField({ presets, value, onChange, error }: DurationFieldProps): ReactNode {
  // What is chosen must show, even where it came with a reason and is no preset itself.
  const chosen = ['custom', 'unchanged'].includes(value.choice) ? [] : [secondsOf(value)];
  const offered = [...new Set([...presets, ...chosen])].sort(
    (a, b) => (a ?? Infinity) - (b ?? Infinity),
  );
  const options = [
    ...(value.currentEnd === undefined ? [] : [{ value: 'unchanged', label: 'Unchanged' }]),
    ...offered.map(durationOption),
    { value: 'custom', label: 'Custom' },
  ];
  return (
    <Stack gap={8}>
      <ChoiceField
        label="Duration"
        options={options}
        value={value.choice}
        onChange={(choice) => onChange({ ...value, choice })}
      />
      {value.choice === 'custom' && (
        <Group gap={8} align="flex-start" grow>
          <TextInput
            aria-label="Amount"
            inputMode="numeric"
            value={value.amount}
            error={error}
            onChange={(event) => onChange({ ...value, amount: event.target.value })}
          />
          <NativeSelect
            aria-label="Unit"
            data={Object.keys(UNIT_SECONDS)}
            value={value.unit}
            onChange={(event) =>
              onChange({ ...value, unit: event.target.value as Duration['unit'] })
            }
          />
        </Group>
      )}
      {value.choice !== 'custom' && error && <Input.Error>{error}</Input.Error>}
      {checkDuration(value) === null && (
        <Text size="xs" c="dimmed">
          {describeEnd(value)}
        </Text>
      )}
    </Stack>
  );
}
