import { expect, test } from 'vitest';
import { freshStorage } from '../../testing/storage.ts';
import { racesOnTwoNodes } from './races.ts';

test('no ban loses a race with a connect, on either of two nodes', async () => {
  expect(await racesOnTwoNodes(200, await freshStorage())).toMatch(/^200 bans/);
});
