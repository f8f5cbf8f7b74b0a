import { createHmac } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Keyring } from './keyring.ts';

test('a sealed text opens only unchanged, with its secret, purpose and context', () => {
  const keys = new Keyring('one secret');
  const sealed = keys.seal('export', 'Иван', 'login');
  const altered = `${sealed.slice(0, 17)}${sealed[17] === 'A' ? 'B' : 'A'}${sealed.slice(18)}`;

  expect(keys.unseal('export', sealed, 'login')).toBe('Иван');
  expect(keys.seal('export', 'Иван', 'login')).not.toBe(sealed);
  expect([
    new Keyring('another').unseal('export', sealed, 'login'),
    keys.unseal('webhook-url', sealed, 'login'),
    keys.unseal('export', sealed, 'other login'),
    keys.unseal('export', altered, 'login'),
    keys.unseal('export', 'short', 'login'),
  ]).toEqual([null, null, null, null, null]);
});

test("a signature is Node's own HMAC of the text, whatever was signed before", () => {
  const keys = new Keyring('one secret');
  const text = fc.string({ unit: 'binary', maxLength: 700, size: 'max' });
  const agrees = (signed) => {
    expect(keys.sign('pass', signed)).toBe(
      createHmac('sha256', keys.key('pass')).update(signed).digest('base64url'),
    );
  };
  fc.assert(fc.property(text, agrees), { seed: 1, numRuns: 200 });
  for (const signed of ['', '\ud800', '熊'.repeat(341), '熊'.repeat(342)]) agrees(signed);
});
