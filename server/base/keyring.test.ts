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
