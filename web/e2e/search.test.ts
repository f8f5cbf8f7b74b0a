import { expect } from 'vitest';
import { button, expectAccessible, field, heading, PHONE, row } from './browser.ts';
import { test } from './site.ts';

const box = (page) => page.getByRole('dialog', { name: 'Search' });
const option = (page, name) => box(page).getByRole('option', { name });

async function openConsole(site, path = '/', options = {}) {
  const page = await site.openConsole(path, options);
  await page.getByText(/players? online/).waitFor({ state: 'attached' });
  return page;
}

/** Types without waiting for anything, as a practised hand does. */
async function search(page, text, ...keys) {
  await page.keyboard.press('Control+k');
  await page.keyboard.type(text);
  for (const key of keys) await page.keyboard.press(key);
}

async function confirmByKeyboard(page, title, reason) {
  await heading(page, title).waitFor();
  await page.locator('input:focus').waitFor();
  await page.keyboard.type(reason);
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

test('a whole name comes before newer names that contain it, and is acted on by keyboard', async ({
  site,
}) => {
  const { user } = await site.register('kim');
  for (let n = 0; n < 6; n += 1) await site.register(`kim${n}`);
  const page = await openConsole(site, '/cases');

  await search(page, 'KIM', 'Enter');
  await heading(page, 'kim').waitFor();

  await search(page, 'kim');
  await option(page, 'All 7 matches').waitFor();
  await expectAccessible(page);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowRight');
  await box(page).getByRole('group', { name: 'Actions on kim5' }).waitFor();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('ban');
  await page.keyboard.press('Enter');
  await confirmByKeyboard(page, 'Ban kim', 'Cheating');
  expect((await site.admin.users.get.query({ userId: user.id })).ban.reason).toBe('Cheating');
});

test('Enter pressed before the answer never opens what an earlier text found', async ({ site }) => {
  await site.register('first');
  await site.register('firsu');
  const page = await openConsole(site);
  await search(page, 'first');
  await option(page, 'first').waitFor();

  const { promise: held, resolve: release } = deferred();
  await page.route(/users\.search/, (route) => held.then(() => route.continue()));
  for (const key of ['Backspace', 'u', 'Enter']) await page.keyboard.press(key);
  await option(page, 'first').waitFor();
  release();
  await heading(page, 'firsu').waitFor();
});

function deferred() {
  let resolve = () => {};
  const promise = new Promise((done) => {
    resolve = done;
  });
  return { promise, resolve };
}

test('a game code, an invite link and an address are found, with their actions', async ({
  site,
}) => {
  const host = await site.register('host');
  const game = await site.product.api(host).games.create.mutate({ game: 'golf' });
  const invite = await site.admin.invites.create.mutate();
  const other = await site.admin.invites.create.mutate();
  const page = await openConsole(site);

  await search(page, game.code.toLowerCase());
  await option(page, 'End game').click();
  await confirmByKeyboard(page, `End game ${game.code}`, 'Stuck');
  expect((await site.admin.games.list.query()).items[0].status).toBe('abandoned');

  await search(page, invite.url);
  await option(page, 'Revoke').waitFor();
  await page.keyboard.press('Enter');
  await row(page, invite.code).waitFor();
  expect(await row(page, other.code).count()).toBe(0);

  await search(page, '127.0.0.1');
  await box(page).getByRole('group', { name: 'Signed in from there' }).getByText('host').waitFor();
  await page.keyboard.press('Escape');

  await search(page, '203.0.113.7');
  await option(page, '203.0.113.7 Allowed').waitFor();
  await option(page, /^Ban address$/).click();
  await confirmByKeyboard(page, 'Ban an address', 'Spam');
  await search(page, '203.0.113.7');
  await option(page, 'Lift address ban').waitFor();
  await page.keyboard.press('Enter');
  await page.getByText('Connections are blocked').waitFor();
  expect(page.url()).not.toContain('203.0');
});

test('a moderator is offered only what the role may do, and is refused nothing', async ({
  site,
}) => {
  const { user } = await site.register('mod');
  await site.register('suspect', { email: 'suspect@example.com' });
  await site.admin.users.setRole.mutate({ userId: user.id, role: 'moderator', reason: 'Joins' });
  const invite = await site.admin.invites.create.mutate();
  const page = await openConsole(site, '/', { as: 'mod', viewport: PHONE, colorScheme: 'dark' });
  const refused = [];
  page.on('response', (response) => response.status() > 200 && refused.push(response.url()));

  await button(page, 'Search').click();
  await expectAccessible(page);
  const offered = await box(page).getByRole('option').allInnerTexts();
  expect(offered).toContain('Cases');
  expect(offered.join()).not.toMatch(/Settings|invite|Announce/i);

  const text = box(page).getByRole('combobox');
  for (const [typed, answer] of [
    ['suspect@example.com', 'Only admins can search'],
    [invite.code, 'Nothing found'],
    ['127.0.0.1', 'Only admins can search'],
  ]) {
    await text.fill(typed);
    await box(page).getByText(answer).waitFor();
    await expectAccessible(page);
  }

  await text.fill('susp');
  await option(page, 'suspect').getByText('Actions').click();
  await button(page, 'Back from suspect').waitFor();
  await expectAccessible(page);
  const actions = await box(page).getByRole('option').allInnerTexts();
  expect(actions).toContain('Mute');
  expect(actions).not.toContain('Erase');
  expect(refused).toEqual([]);
});

test('the shortcut toggles the box, and leaves a half-written dialog alone', async ({ site }) => {
  const { user } = await site.register('suspect');
  const page = await openConsole(site, `/players/${user.id}`);
  await button(page, 'Ban').focus();
  await search(page, '', 'Meta+k');
  await box(page).waitFor({ state: 'detached' });

  await page.keyboard.press('Enter');
  await field(page, 'Reason').fill('Half a thought');
  await page.keyboard.press('Control+k');
  expect(await field(page, 'Reason').inputValue()).toBe('Half a thought');
});
