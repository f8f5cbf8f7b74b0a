import { characterCount } from '../../shared/text.ts';

/** Checks that spare a round trip. The server has the last word. */
type Rule<Value> = (value: Value) => string | null;

export function required(message: string): Rule<string> {
  return (value) => (value.trim() === '' ? message : null);
}

export function lengthWithin({ min, max }: { min: number; max: number }): Rule<string> {
  return (value) => {
    const length = characterCount(value);
    if (length < min) return `Use at least ${min} characters`;
    return length > max ? `Use at most ${max} characters; this has ${length}` : null;
  };
}

export function wholeNumber(value: number | string): string | null {
  return Number.isInteger(Number(value)) && Number(value) >= 1
    ? null
    : 'Enter a whole number, 1 or more';
}

export const givenCode = required('Enter the code');

/** Unlike other text, it may be all spaces. */
export function givenPassword(value: string): string | null {
  return value === '' ? 'Enter your password' : null;
}

/** For text that must be given; without `ifEmpty` it may be left out. */
export function writtenWithin(max: number, ifEmpty?: string): Rule<string> {
  return (text) =>
    text.trim() === '' ? (ifEmpty ?? null) : lengthWithin({ min: 0, max })(text.trim());
}
