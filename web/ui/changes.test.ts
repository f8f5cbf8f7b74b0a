import { expect, test } from 'vitest';
import { changesOf } from './changes.ts';

test('pairs old and new values, nested ones too, and drops what stayed', () => {
  const details = {
    banId: 'b1',
    old: { registration: 'open', limits: { socketsPerUser: 3 }, exemptAddresses: [] },
    new: {
      registration: 'open',
      limits: { socketsPerUser: 5 },
      exemptAddresses: ['::1', '10.0.0.0/8'],
    },
  };
  expect(changesOf(details)).toEqual([
    { label: 'Sockets per user', before: '3', after: '5' },
    { label: 'Exempt addresses', before: 'none', after: '::1, 10.0.0.0/8' },
  ]);
});

test('shows a value that has no old one by itself', () => {
  expect(changesOf({ old: null, new: { expiresAt: null } })).toEqual([
    { label: 'Expires at', after: 'never' },
  ]);
});
