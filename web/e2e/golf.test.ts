import { expect } from 'vitest';
import { packagePath } from '../../server/base/paths.ts';
import { PASSWORD } from '../../server/testing/client.ts';
import { freePort } from '../../server/testing/daemons.ts';
import { startProduct } from '../../server/testing/product.ts';
import {
  act,
  button,
  expectAccessible,
  field,
  heading,
  link,
  PHONE,
  row,
  submit,
} from './browser.ts';
import { siteOf, test } from './site.ts';

const DARK_PHONE = { viewport: PHONE, colorScheme: 'dark', hasTouch: true };

async function arrive(site, username, path = '/play', look = {}) {
  await site.register(username);
  const page = await site.open(path, look);
  await submit(page, { 'Username or email': username, Password: PASSWORD }, 'Sign in');
  return page;
}

const see = (page, text) => page.getByText(text).first().waitFor();
const card = (page, number) => page.getByRole('button', { name: `Card ${number}:` });
const faceUp = (scope) => scope.getByLabel(/^Card \d: .+ of /);
const cardsOf = (page, name) => page.getByRole('region', { name: `Cards of ${name}` });
const gameIdOf = (page) => page.url().split('/').at(-1);

async function turnUpTwo(page, press) {
  await see(page, 'Turn up two of your cards');
  await press(1);
  await see(page, 'Turn up one more card');
  await press(2);
}

/** Swaps into each face-down place in turn, until `end` shows. */
async function playRoundByKeyboard(page, end) {
  await turnUpTwo(page, (number) => page.keyboard.press(String(number)));
  for (const place of ['3', '4', '5', '6']) {
    await see(page, 'draw, or take the discard');
    await page.keyboard.press('d');
    await see(page, 'or discard it');
    await page.keyboard.press(place);
  }
  await see(page, end);
}

test('two players play and chat, an admin watches and ends the game, and both see why', async ({
  site,
}) => {
  const host = await arrive(site, 'host');
  await button(host, 'Create game').click();
  await see(host, 'Waiting for 1 more player');
  await expectAccessible(host);
  const invite = await field(host, 'Invite link').inputValue();

  const guest = await site.open(invite, DARK_PHONE);
  await link(guest, 'Create an account').tap();
  await submit(guest, { Username: 'guest', Password: PASSWORD }, 'Create account');
  await button(guest, 'Take a seat').tap();
  await see(guest, 'Waiting for the host');
  await expectAccessible(guest);
  await button(host, 'Start game').click();

  await turnUpTwo(host, (number) => card(host, number).click());
  await turnUpTwo(guest, (number) => card(guest, number).tap());
  await button(host, 'Draw from the deck').click();
  await field(guest, 'In hand: face down').waitFor();
  const drawn = (await host.getByLabel(/^In hand: .+ of /).getAttribute('aria-label')).split(
    ': ',
  )[1];
  await button(host, 'Discard the drawn card').click();
  await button(guest, `Take the ${drawn}`).tap();
  await card(guest, 6).tap();
  await field(cardsOf(host, 'guest'), `Card 6: ${drawn}`).waitFor();
  expect(await host.getByRole('timer').innerText()).toMatch(/^(1:00|0:\d\d)$/);

  await field(host, 'Message').pressSequentially('<b>good</b> draw 1');
  await host.keyboard.press('Enter');
  await see(guest, 'host <b>good</b> draw 1');
  await submit(guest, { Message: 'thanks' }, 'Send');
  await see(host, 'guest thanks');
  await expectAccessible(host);
  await expectAccessible(guest);

  const admin = await site.openConsole('/games');
  await row(admin, 'host', 'guest').locator('a[href^="/games/"]').click();
  await see(admin, 'Move 8 of 8');
  await button(host, 'Draw from the deck').click();
  await see(admin, 'Move 9 of 9');
  await act(admin, 'End game', 'The tournament starts over');

  for (const page of [host, guest]) {
    await see(page, 'Reason: The tournament starts over');
    expect(await page.getByRole('button', { name: /^Card/, disabled: false }).count()).toBe(0);
  }
  await link(guest, 'Play another').tap();
  await guest.getByRole('listitem').getByText('Ended early').waitFor();
  await expectAccessible(guest);
});

test('a whole game against a bot is played by keyboard, while a spectator watches', async ({
  site,
}) => {
  const page = await arrive(site, 'solo');
  await field(page, '1').check();
  await field(page, 'No limit').check();
  await submit(page, { Rounds: '1' }, 'Create game');
  const invite = await field(page, 'Invite link').inputValue();
  await button(page, 'Start game').click();

  const spectator = await arrive(site, 'onlooker', '/play', DARK_PHONE);
  await field(spectator, 'Watch').check();
  await submit(spectator, { 'Game code': invite }, 'Watch game');
  await cardsOf(spectator, 'solo').waitFor();
  expect(await faceUp(spectator).count()).toBe(0);
  expect(await field(spectator, 'Message').count()).toBe(0);

  await playRoundByKeyboard(page, 'The game is over');
  const { result } = await site.admin.games.inspect.query({ gameId: gameIdOf(page) });
  await see(page, ['You win!', 'Bot 2 wins'][result.winner] ?? 'A tie');
  await see(spectator, `solo: ${result.scores[0]} · Bot 2: ${result.scores[1]}`);
  for (const each of [page, spectator]) {
    expect(await faceUp(each).count()).toBe(12);
    await expectAccessible(each);
  }

  await link(page, 'Account').click();
  await page.getByText(/^Games played\s*1$/).waitFor();
  await expectAccessible(page);
});

test('a finished round stays on the table until the player goes on, and leaving ends a game of bots', async ({
  site,
}) => {
  const page = await arrive(site, 'w'.repeat(32), '/play', { viewport: PHONE });
  await field(page, '5').check();
  await button(page, 'Create game').click();
  await button(page, 'Start game').click();
  await playRoundByKeyboard(page, 'Round 1 is over');
  expect(await faceUp(page).count()).toBe(36);
  await expectAccessible(page);

  await button(page, 'On to round 2').click();
  await see(page, 'Turn up two of your cards');
  expect(await faceUp(page).count()).toBe(10);

  const gameId = gameIdOf(page);
  await button(page, 'Leave').click();
  await button(page, 'Leave game').click();
  await heading(page, 'Your games').waitFor();
  expect((await site.admin.games.inspect.query({ gameId })).status).toBe('abandoned');
});

test('the page reconnects after a restart, and play goes on', async ({ browser }) => {
  const product = await startProduct({ PORT: String(await freePort()) });
  const page = await arrive(siteOf(product, browser), 'patient', '/play', { expectErrors: true });
  await field(page, '1').check();
  await button(page, 'Create game').click();
  await button(page, 'Start game').click();
  await card(page, 1).click();
  await see(page, 'Turn up one more card');

  await product.stop('SIGKILL');
  await see(page, 'Reconnecting…');
  await startProduct(product.env);
  await page.getByText('Reconnecting…').waitFor({ state: 'detached' });
  await card(page, 2).click();
  await see(page, 'Your turn');
});

test('a game with no table of its own is played from its legal moves', async ({ browser }) => {
  const product = await startProduct({ GATEHOUSE_GAMES: packagePath('docs/examples/guess.js') });
  const page = await arrive(siteOf(product, browser), 'guesser');
  await field(page, 'Game').selectOption('Guess the number');
  await field(page, '1').check();
  await button(page, 'Create game').click();
  await button(page, 'Start game').click();
  await see(page, '"high": 20');
  await expectAccessible(page);
  await button(page, '{"guess":20}').click();
  await see(page, /"high": 1?\d,|You win!/);
});
