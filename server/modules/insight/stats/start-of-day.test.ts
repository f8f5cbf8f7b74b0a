import { expect, test } from 'vitest';
import { startOfDay } from './start-of-day.ts';

test.for([
  ['a day of 23 hours', 'Europe/Paris', '2024-03-31T23:59+02:00', '2024-03-31T00:00+01:00'],
  ['a day of 25 hours', 'America/New_York', '2024-11-03T23:59-05:00', '2024-11-03T00:00-04:00'],
  [
    'a day with no midnight',
    'America/Santiago',
    '2024-09-08T12:00-03:00',
    '2024-09-08T01:00-03:00',
  ],
  [
    'a day with two midnights',
    'America/Havana',
    '2024-11-03T00:30-05:00',
    '2024-11-03T00:00-04:00',
  ],
  ['midnight itself', 'Asia/Kathmandu', '2024-06-01T00:00+05:45', '2024-06-01T00:00+05:45'],
])('%s', ([, zone, now, start]) => {
  expect(new Date(startOfDay(Date.parse(now), zone))).toEqual(new Date(start));
});
