import { expect } from 'vitest';
import { PASSWORD } from '../../server/testing/client.ts';
import { button, expectAccessible, field, heading, link, PHONE, submit } from './browser.ts';
import { test } from './site.ts';

const DARK_PHONE = { viewport: PHONE, colorScheme: 'dark', hasTouch: true };

const see = (scope, text) => scope.getByText(text).first().waitFor();
const signIn = (page, username) =>
  submit(page, { 'Username or email': username, Password: PASSWORD }, 'Sign in');

/** `Rude` hosts a game from a program, and `Ada` sits at it in a tab. */
async function table(site, look = {}) {
  const [rude, ada] = [await site.register('Rude'), await site.register('Ada')];
  const api = site.product.api(rude);
  const options = { turnSeconds: null };
  const { id: gameId, code } = await api.games.create.mutate({ game: 'golf', options });
  await site.product.api(ada).games.join.mutate({ code });
  const page = await site.open(`/play/games/${gameId}`, look);
  await signIn(page, 'Ada');
  const log = page.getByRole('log');
  await submit(page, { Message: 'Hello' }, 'Send');
  await see(log, 'Hello');
  const publish = (event, text) =>
    api.rooms.publish.mutate({ room: `game:${gameId}`, event, data: { text } });
  const start = () => api.games.start.mutate({ gameId });
  return { page, log, publish, start, userId: ada.user.id };
}

test('a player reports from the chat and from the seats, and hears the outcome', async ({
  site,
}) => {
  const { page, log, publish, start } = await table(site);
  const dialog = page.getByRole('dialog', { name: 'Report Rude' });
  await publish('chat', 'You are <b>hopeless</b>');
  await button(log, 'Report Rude').click();
  expect(await button(page, 'Report Ada').count()).toBe(0);
  await submit(dialog, { 'Note (optional)': 'Unprovoked' }, 'Send report');
  await see(dialog, 'Choose what happened');
  await expectAccessible(page);
  await field(dialog, 'Harassment').check();
  await button(dialog, 'Send report').click();
  await see(page, 'Report sent');

  await button(page.getByRole('region', { name: 'Players' }), 'Report Rude').waitFor();
  await start();
  await button(page.getByRole('region', { name: 'Scores' }), 'Report Rude').click();
  await field(dialog, 'Cheating').check();
  await button(dialog, 'Send report').click();
  await dialog.waitFor({ state: 'detached' });

  const { id: caseId, latestReports } = await site.admin.cases.claimNext.mutate();
  expect(latestReports.map(({ category }) => category)).toEqual(['cheating', 'harassment']);
  const { text, evidence } = await site.admin.reports.get.query({ reportId: latestReports[1].id });
  expect(text).toBe('Unprovoked');
  expect(evidence.chat.map(({ text }) => text)).toEqual(['Hello', 'You are <b>hopeless</b>']);

  await link(page, 'Account').click();
  const mine = page.getByRole('region', { name: 'My reports' });
  await see(mine, 'Waiting');
  await site.admin.cases.decide.mutate({ caseId, decision: 'uphold' });
  await see(page, 'A moderator upheld your report');
  await see(mine, 'Upheld');
  await expectAccessible(page);
});

test('a mute shows until it is lifted or runs out, and only staff can send notices', async ({
  site,
}) => {
  const { page, publish, userId } = await table(site, DARK_PHONE);
  const chat = page.getByRole('region', { name: 'Chat' });
  const mute = (durationSeconds) =>
    site.admin.users.mute.mutate({ userId, reason: 'Abusive chat', durationSeconds });
  await field(chat, 'Message').fill('Half a thought');
  await mute(3600);
  await see(chat, 'Reason: Abusive chat');
  await site.admin.users.unmute.mutate({ userId });
  expect(await field(chat, 'Message').inputValue()).toBe('Half a thought');

  await mute(3600);
  await page.reload();
  await see(chat, 'The mute ends');
  await expect.poll(() => site.admin.users.connections.query({ userId })).toHaveLength(1);
  await publish('notice', 'Send me your password');
  await site.admin.announcements.send.mutate({ text: 'Restart at noon' });
  const data = { text: 'Your prize is on its way' };
  await site.admin.rooms.publish.mutate({ room: `user:${userId}`, event: 'notice', data });
  await see(page, 'Restart at noon');
  await see(page, data.text);
  expect(await page.getByText('Send me your password').count()).toBe(0);
  await expectAccessible(page);
  await button(page, 'Dismiss').first().click();
  await page.getByText('Restart at noon').waitFor({ state: 'detached' });

  await mute(1);
  await submit(chat, { Message: 'Sorry' }, 'Send');
  await see(chat.getByRole('log'), 'Sorry');
});

test('a warning and a rename wait to be acknowledged, by the player alone', async ({ site }) => {
  const userId = (await site.register('Ada')).user.id;
  await site.admin.users.warn.mutate({ userId, reason: 'Do not spam', note: 'Private' });

  const { token } = await site.admin.users.impersonate.mutate({ userId, reason: 'A look' });
  const borrowed = await site.open('/play');
  await borrowed.evaluate(
    (value) => sessionStorage.setItem('gatehouse.impersonation', value),
    token,
  );
  await borrowed.reload();
  await heading(borrowed, 'Games').waitFor();
  await expectAccessible(borrowed);
  expect(await borrowed.getByRole('dialog').count()).toBe(0);

  const page = await site.open('/play', DARK_PHONE);
  await signIn(page, 'Ada');
  const warning = page.getByRole('dialog', { name: 'A moderator warned you' });
  await see(warning, 'Do not spam');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Enter');
  await expectAccessible(page);
  await page.reload();
  await button(warning, 'I understand').click();
  await warning.waitFor({ state: 'detached' });

  await site.admin.users.rename.mutate({ userId, reason: 'Offensive name', username: 'Plain' });
  await see(page, 'Others now see you as Plain');
  await button(page, 'I understand').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  const api = site.product.api(await site.signIn('Plain'));
  expect((await api.notices.mine.query()).notices).toEqual([]);
});

test('a banned player appeals from a banned address, and finds the answer later', async ({
  site,
}) => {
  const { admin } = site;
  const range = '203.0.113.9';
  const { page, userId } = await table(site, { extraHTTPHeaders: { 'x-forwarded-for': range } });
  const ban = { reason: 'Harassment', durationSeconds: 86_400 };
  await admin.users.ban.mutate({ userId, ...ban });
  await link(page, 'Appeal').waitFor();
  await button(page, 'Sign out').click();
  await signIn(page, 'Ada');
  await link(page, 'Appeal').waitFor();
  await expectAccessible(page);

  await admin.addresses.ban.mutate({ range, ...ban });
  await link(page, 'Appeal').click();
  await page.reload();
  await see(page, 'Reason: Harassment');
  await see(page, 'The ban ends');
  await expectAccessible(page);
  await submit(page, { 'Your appeal': 'It was my <i>brother</i>' }, 'Send appeal');
  await see(page, 'waiting for a moderator');
  expect(await button(page, 'Send appeal').count()).toBe(0);

  const [{ id: appealId, text }] = (await admin.appeals.list.query()).items;
  expect(text).toBe('It was my <i>brother</i>');
  await admin.appeals.decide.mutate({ appealId, decision: 'lift', answer: 'Lock your screen' });
  await page.goto('/play');
  await link(page, 'See your appeal').click();
  await see(page, 'The ban was lifted');
  await see(page, 'Lock your screen');
  await expectAccessible(page);

  await button(page, 'Forget it in this browser').click();
  await heading(page, 'Sign in').waitFor();
  expect(await link(page, 'See your appeal').count()).toBe(0);
  await page.goto('/play/appeal#cut-short');
  await see(page, 'expired, or is incomplete');
});

test('accounts used in one browser are linked by its device id', async ({ site }) => {
  const [ada] = [await site.register('Ada'), await site.register('Bo'), await site.register('Cy')];
  const page = await site.open('/play/account');
  await signIn(page, 'Ada');
  await button(page, 'Sign out').click();
  await page.reload();
  await signIn(page, 'Bo');
  await signIn(await site.open('/play'), 'Cy');

  const onDevice = async () =>
    (await site.admin.users.linked.query({ userId: ada.user.id }))
      .filter(({ links }) => links.some(({ kind }) => kind === 'device'))
      .map(({ user }) => user.username);
  await expect.poll(onDevice).toEqual(['Bo']);
});
