import { afterEach, expect, test, vi } from 'vitest';
import { dayRange } from './days.ts';

afterEach(() => vi.unstubAllEnvs());

test.for([
  ['Pacific/Kiritimati', '2027-03-01', '2027-02-28T10:00:00.000Z', '2027-03-01T10:00:00.000Z'],
  // The clocks change on these days; in Santiago, midnight itself is skipped.
  ['Europe/Berlin', '2027-10-31', '2027-10-30T22:00:00.000Z', '2027-10-31T23:00:00.000Z'],
  ['America/Santiago', '2024-09-08', '2024-09-08T04:00:00.000Z', '2024-09-09T03:00:00.000Z'],
])('in %s, %s is covered whole', ([timeZone, day, from, to]) => {
  vi.stubEnv('TZ', timeZone);
  expect(dayRange({ from: day, to: day })).toEqual({ from, to });
});

test('what is not a day is no filter', () => {
  expect(dayRange({ from: '2027-13-01', to: 'soon' })).toEqual({});
});
