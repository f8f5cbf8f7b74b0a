import { Group, Input } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import classes from './ChoiceField.module.css';
import type { Option } from './format.ts';

interface ChoiceFieldProps {
  label: string;
  options: Option[];
  value?: string;
  onChange(value: string): void;
  description?: ReactNode;
}

/** A few choices side by side. They are radio buttons, so the arrow keys move between them. */
export function ChoiceField(props: ChoiceFieldProps): ReactNode {
  const { label, options, value, onChange, description } = props;
  const name = useId();
  return (
    <Input.Wrapper label={label} labelElement="div" description={description}>
      <Group gap={6} mt={4} mb={description ? 8 : 0} role="radiogroup" aria-label={label}>
        {options.map((option) => (
          <label key={option.value} className={classes.choice}>
            <input
              type="radio"
              name={name}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            {option.label}
          </label>
        ))}
      </Group>
    </Input.Wrapper>
  );
}
