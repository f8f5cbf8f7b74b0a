import { expect } from 'vitest';
import {
  button,
  dialog,
  expectAccessible,
  field,
  link,
  pick,
  press,
  row,
  see,
  submit,
} from './browser.ts';
import { test } from './site.ts';

test('a picker puts the exact name first, and a selection lasts over pages and takes all that match', async ({
  site,
}) => {
  await site.product.player('sam');
  for (let n = 0; n < 52; n++) await site.product.player(`sam_${n}`);
  const page = await site.openConsole('/audit');
  await page.getByPlaceholder('Done by').fill('sam');
  await expect
    .poll(() => page.getByRole('listbox').getByRole('option').first().innerText())
    .toBe('sam');

  await link(page, 'Players').click();
  await field(page, 'Search players').fill('sam');
  await see(page, '1–50 of 53');
  await field(page, 'Select sam_51').check();
  await button(page, 'Next').click();
  await field(page, 'Select sam').check();
  await see(page, '2 selected, 1 not on this page');
  await button(page, 'Select all 53 that match').click();
  await see(page, '53 selected');
  await button(page, 'Ban').click();
  await see(dialog(page), '53 of 53 will be banned');
  await button(page, 'Cancel').click();

  await field(page, 'Search players').fill('sam_1');
  await see(page, '1–11 of 11');
  expect(await page.getByText(/\d+ selected/).count()).toBe(0);
});

test('what the server would refuse is not offered, and a demotion offers to revoke keys', async ({
  site,
}) => {
  const { product, admin } = site;
  const [peer, player] = [await product.admin('peer'), await product.player('plain')];
  for (const username of ['peer', 'plain'])
    await product
      .api()
      .auth.login.mutate({ username, password: 'wrong' })
      .catch(() => {});
  await peer.api.endpoints.create.mutate({ name: 'Lamp' });
  await peer.api.apiKeys.create.mutate({ name: 'Their tool', scopes: ['moderate'] });
  await peer.api.invites.create.mutate();
  const { id: gameId, code } = await admin.games.create.mutate({
    game: 'golf',
    options: { bots: 1 },
  });
  await admin.games.start.mutate({ gameId });
  const other = await player.api.games.create.mutate({ game: 'golf' });
  const page = await site.openConsole('/at-risk');
  const menus = (name) => button(page, `Actions for ${name}`);

  await menus('plain').waitFor();
  expect([await row(page, 'peer').count(), await menus('peer').count()]).toEqual([1, 0]);
  await page.getByRole('link', { name: /^Games/ }).click();
  await menus(other.code).waitFor();
  expect([await row(page, code).count(), await menus(code).count()]).toEqual([1, 0]);
  await link(page, 'Integrations').click();
  await link(page, 'Endpoints').click();
  await row(page, 'Lamp').waitFor();
  expect(await menus('Lamp').count()).toBe(0);

  await link(page, 'Players').click();
  await pick(page, 'plain', 'Reset TOTP');
  await see(dialog(page), 'nothing to reset');
  await press(page, 'Escape');
  await pick(page, 'peer', 'Change role');
  await field(page, 'Player').check();
  await see(dialog(page), 'Their tool');
  await page.getByLabel('Revoke the 1 API key').check();
  await page.getByLabel('Revoke the 1 open invite').check();
  await expectAccessible(page);
  await submit(dialog(page), { Reason: 'Left' }, 'Change role');
  await see(page, 'peer is now a player');
  expect([
    (await admin.apiKeys.list.query()).total,
    (await admin.invites.list.query()).total,
  ]).toEqual([0, 0]);
});
