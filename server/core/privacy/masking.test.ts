import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseAddress } from '../../base/addresses.ts';
import { maskText } from './masking.ts';

test.each([
  ['Mail ann@example.com.', 'Mail a***@e***.com.'],
  ['from 203.0.113.9, again', 'from 203.0.*.*, again'],
  ['203.0.113.0/24', '203.0.*.*/24'],
  ['::ffff:203.0.113.9', '::ffff:203.0.*.*'],
  ['seen at 2001:db8:5::9.', 'seen at 2001:db8:*:*.'],
  ['2001:db8:1:2::/64', '2001:db8:*:*/64'],
  ['until 2031-03-04T13:00:00.000Z', 'until 2031-03-04T13:00:00.000Z'],
  ['game:01a2aadd-5770', 'game:01a2aadd-5770'],
])('%s is shown as %s', (text, masked) => {
  expect(maskText(text)).toBe(masked);
});

test('no address survives masking', () => {
  const sparse = fc
    .array(fc.constantFrom('0', '0', 'a', 'db8'), { minLength: 8, maxLength: 8 })
    .map((parts) => parts.join(':'));
  fc.assert(
    fc.property(fc.oneof(fc.ipV4(), fc.ipV6(), sparse), (spelling) => {
      const address = parseAddress(spelling) ?? '';
      fc.pre(address !== '::');
      expect(maskText(`from ${address} today`)).toMatch(/^from \w+[.:]\w+[.:]\*[.:]\* today$/);
    }),
    { seed: 3, numRuns: 500 },
  );
});
