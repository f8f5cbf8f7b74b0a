import { expect, test } from 'vitest';
import { isWholeAddress } from './addresses.ts';

test('an address counts once it is whole', () => {
  const whole = ['203.0.113.7', '203.0.113.0/24', '::1', '2001:DB8::/48', '::ffff:203.0.113.7'];
  const half = ['', '203.0.113', '203.0.113.', '203.0.113.0/', '2001:db8', '12:30', 'a::z', 'beef'];
  expect(whole.filter(isWholeAddress)).toEqual(whole);
  expect(half.filter(isWholeAddress)).toEqual([]);
});
