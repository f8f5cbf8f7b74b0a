import { expect } from 'vitest';
import {
  act,
  button,
  expectAccessible,
  field,
  heading,
  link,
  pick,
  row,
  submit,
} from './browser.ts';
import { test } from './site.ts';

test('staff follow a game, step through its replay and end it', async ({ site }) => {
  const players = [];
  for (const name of ['host', 'guest']) players.push(site.product.api(await site.register(name)));
  const [host, guest] = players;
  const { id: gameId, code } = await host.games.create.mutate({ game: 'golf' });
  await guest.games.join.mutate({ code });
  await host.games.start.mutate({ gameId });
  async function move() {
    const { games } = players[(await host.games.view.query({ gameId })).turn];
    const { seq, legalMoves } = await games.view.query({ gameId });
    await games.move.mutate({ gameId, seq, move: legalMoves[0] });
  }
  await move();
  await move();

  const page = await site.openConsole('/games?status=stuck');
  await page.getByText('No games match').waitFor();
  await button(page, 'Clear filters').click();
  await link(row(page, code, 'Running'), 'guest').click();
  await heading(page, 'guest').waitFor();
  await page.getByRole('tab', { name: 'Games' }).click();
  await link(page, code).click();

  async function shows(position, faceDown) {
    await page.getByText(`Move ${position}`, { exact: true }).waitFor();
    const hidden = page.locator('figure').getByRole('img', { name: 'face down' });
    await expect.poll(() => hidden.count()).toBe(faceDown);
  }
  await shows('2 of 2', 10);
  await move();
  await shows('3 of 3', 9);
  await page.keyboard.press('ArrowLeft');
  await shows('2 of 3', 10);
  await move();
  await shows('2 of 4', 10);
  await field(page, 'Move').fill('0');
  await shows('0 of 4', 12);
  await page.keyboard.press('ArrowRight');
  await shows('1 of 4', 11);
  await page.getByRole('list', { name: 'Moves' }).getByRole('button').nth(2).click();
  await shows('3 of 4', 9);
  await button(page, 'Next move').click();
  await shows('4 of 4', 8);
  await expectAccessible(page);

  await act(page, 'End game', 'Both asked for it');
  await page.getByText('Abandoned', { exact: true }).waitFor();
  expect(await host.games.view.query({ gameId })).toMatchObject({ endReason: 'Both asked for it' });
  await link(page, 'Audit log').click();
  await link(row(page, 'Game ended'), code).waitFor();
  expect(await row(page, 'Game viewed').count()).toBe(1);
});

test('an admin disables and enables an endpoint, and sends its owner a notice', async ({
  site,
}) => {
  const owner = await site.register('maker');
  const { id } = await site.product.api(owner).endpoints.create.mutate({ name: '<b>Lamp</b>' });
  const relay = await site.product.connect({ token: owner.token, path: `/ws/${id}` });
  const page = await site.openConsole('/endpoints');
  async function choose(action, fields) {
    await button(page, 'Actions for <b>Lamp</b>').click();
    await page.getByRole('menuitem', { name: action }).click();
    await submit(page.getByRole('dialog'), fields, action);
  }

  await choose('Disable', { Reason: 'Floods the relay' });
  expect(await relay.closed).toMatchObject({ reason: 'ENDPOINT_DISABLED' });
  await row(page, 'Disabled', 'Floods the relay').waitFor();
  await expectAccessible(page);
  await choose('Enable', {});
  await link(row(page, 'Enabled'), 'maker').click();

  const socket = await site.connect(owner);
  await pick(page, 'maker', 'Send a notice');
  await submit(page.getByRole('dialog'), { Notice: 'It is back on' }, 'Send');
  expect(await socket.next('event')).toMatchObject({
    event: 'notice',
    data: { text: 'It is back on' },
  });
});
