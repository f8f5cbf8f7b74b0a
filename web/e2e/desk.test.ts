import { expect } from 'vitest';
import { PASSWORD } from '../../server/testing/client.ts';
import {
  button,
  dialog,
  expectAccessible,
  field,
  heading,
  link,
  PHONE,
  press,
  row,
  see,
  submit,
} from './browser.ts';
import { test } from './site.ts';

const closedCases = async (site) => (await site.admin.cases.list.query({ status: 'closed' })).items;

async function hireModerator(site) {
  const { user } = await site.register('mod');
  await site.admin.users.setRole.mutate({ userId: user.id, role: 'moderator', reason: 'Hired' });
}

/** One case for each name; the earlier a name, the higher its case. */
async function openCases(site, ...names) {
  const reporter = site.product.api(await site.register(`by_${names[0]}`));
  const ids = {};
  for (const name of names) {
    ids[name] = (await site.register(name)).user.id;
    await reporter.reports.create.mutate({ userId: ids[name], category: 'spam' });
  }
  return ids;
}

async function report(page, username, note) {
  await button(page.getByRole('log'), `Report ${username}`).last().click();
  await field(dialog(page), 'Harassment').check();
  await submit(dialog(page), { 'Note (optional)': note }, 'Send report');
  await dialog(page).waitFor({ state: 'detached' });
}

test('abuse in a Golf chat is reported, muted, banned, appealed and lifted', async ({ site }) => {
  await hireModerator(site);
  await site.register('troll');
  await site.register('target');
  const signIn = (page, name) =>
    submit(page, { 'Username or email': name, Password: PASSWORD }, 'Sign in');
  const troll = await site.open('/play');
  await signIn(troll, 'troll');
  await button(troll, 'Create game').click();
  const target = await site.open(await field(troll, 'Invite link').inputValue());
  await signIn(target, 'target');
  await button(target, 'Take a seat').click();
  await see(target, 'Waiting for the host');
  await button(troll, 'Start game').click();
  await see(troll, 'Turn up two of your cards');
  await press(troll, '1');
  await see(troll, 'Turn up one more card');

  const mod = await site.openConsole('/cases', { as: 'mod' });
  await see(mod, 'The queue is empty');
  await submit(target, { Message: 'good luck' }, 'Send');
  await see(troll, 'target good luck');
  await submit(troll, { Message: 'you are <b>worthless</b>' }, 'Send');
  await report(target, 'troll', 'Insults from the start');
  await submit(troll, { Message: 'just quit' }, 'Send');
  await see(target, 'just quit');
  await report(target, 'troll', 'Still at it');

  await row(mod, 'troll', 'Harassment', '2 reports').waitFor();
  await link(mod, 'Cases 1 open').waitFor();
  await expectAccessible(mod);
  await button(mod, 'Next case').click();
  await see(mod, 'Yours; lapses in 20 minutes');
  await see(mod, 'Insults from the start');
  await see(mod, '3 messages, 2 by the reported player');
  expect(await mod.locator('[data-accused] bdi:last-child').allInnerTexts()).toEqual([
    'you are <b>worthless</b>',
    'just quit',
  ]);

  // The game goes on, but the evidence ends at the report.
  await press(troll, '2');
  await troll.getByText('Turn up one more card').waitFor({ state: 'detached' });
  const looks = async () => (await site.admin.audit.list.query({ action: 'game.view' })).total;
  expect(await looks()).toBe(0);
  await button(mod, 'Show the replay to move 1').click();
  await see(mod, 'Move 1 of 1');
  expect(await looks()).toBe(1);
  await expectAccessible(mod);

  await button(mod, 'Mute').click();
  await dialog(mod).getByText('Abusive chat', { exact: true }).click();
  await submit(dialog(mod), { 'Staff note (optional)': 'Watch this one' }, 'Mute');
  await see(troll, 'You are muted');
  await see(troll, 'Reason: Abusive chat');
  expect(await troll.locator('body').innerText()).not.toContain('Watch this one');
  await see(mod, 'The queue is empty');

  await report(target, 'troll', 'Now stalling');
  await link(row(mod, 'troll'), 'troll').click();
  await see(mod, '1 of 1 upheld before');
  await see(mod, 'Watch this one');
  await button(mod, 'Ban').click();
  await submit(dialog(mod), { Reason: 'Harassing an opponent' }, 'Ban');
  await see(troll, 'Harassing an opponent');

  await link(troll, 'Appeal').click();
  await submit(troll, { 'Your appeal': 'I am sorry' }, 'Send appeal');
  await see(troll, 'waiting for a moderator');
  await mod.getByRole('link', { name: /^Appeals/ }).click();
  await button(mod, 'Review the appeal of troll').click();
  await see(mod, 'You imposed this ban');
  await field(mod, 'Lift').check();
  await submit(mod, { Answer: 'One more chance' }, 'Send answer');
  await see(mod, 'Lifted the ban on troll');
  await troll.reload();
  await see(troll, 'One more chance');

  await link(troll, 'Back to the game').click();
  await signIn(troll, 'troll');
  await see(troll, 'Signed in as');
  expect((await closedCases(site)).map(({ decision }) => decision)).toEqual(['ban', 'mute']);
});

test('four keys decide a case, and a held or typed key decides nothing more', async ({ site }) => {
  const ids = await openCases(site, 'first', 'second', 'third');
  const page = await site.openConsole('/cases');
  await row(page, 'third').waitFor();
  await page.evaluate(() => {
    window.keystrokes = 0;
    addEventListener('keydown', () => window.keystrokes++, true);
  });

  await press(page, 'n');
  await heading(page, 'first').waitFor();
  await press(page, 'm', '2', 'Enter');
  await heading(page, 'second').waitFor();
  expect(await page.evaluate(() => window.keystrokes)).toBe(4);
  const { items } = await site.admin.users.timeline.query({ userId: ids.first });
  const mute = items.find(({ kind }) => kind === 'mute');
  expect(mute.title).toBe('Spam');
  expect((Date.parse(mute.expiresAt) - Date.parse(mute.createdAt)) / 1000).toBeCloseTo(86_400, -1);

  await dialog(page).waitFor({ state: 'detached' });
  await press(page, '?');
  await see(dialog(page), 'Pick a preset');
  await expectAccessible(page);
  await press(page, 'b');
  await heading(page, 'Keyboard shortcuts').waitFor();
  await press(page, 'Escape', 'n');
  await heading(page, 'third').waitFor();

  await page.keyboard.down('d');
  await field(page, 'Staff note (optional)').pressSequentially('nb? 1');
  await page.keyboard.down('Enter');
  await heading(page, 'Cases').waitFor();
  await dialog(page).waitFor({ state: 'detached' });
  await link(page, 'second').click();
  await button(page, 'Dismiss').first().focus();
  for (const held of ['d', 'Enter', 'Enter']) await page.keyboard.down(held);
  expect(await dialog(page).count()).toBe(0);
  expect(await closedCases(site)).toMatchObject([
    { player: { username: 'third' }, decision: 'dismiss', note: 'nb? 1' },
    { player: { username: 'first' }, decision: 'mute' },
  ]);
});

test('rows stay put under the pointer, and are ranked once it leaves', async ({ site }) => {
  await openCases(site, 'first', 'second');
  const page = await site.openConsole('/');
  await page.getByRole('link', { name: 'Open cases 2' }).click();
  await link(page, 'second').hover();
  const names = () => page.locator('tbody td:first-child').allInnerTexts();

  const { urgent } = await openCases(site, 'urgent');
  await site.admin.reports.create.mutate({ userId: urgent, category: 'hate' });
  const { items } = await site.admin.cases.list.query();
  const caseId = items.find(({ player }) => player.username === 'first').id;
  await site.admin.cases.decide.mutate({ caseId, decision: 'dismiss' });
  await row(page, 'first', 'Left the queue').waitFor();
  expect(await names()).toEqual(['first', 'second', 'urgent']);

  await heading(page, 'Cases').hover();
  await expect.poll(names).toEqual(['urgent', 'second']);
  await page.getByRole('tab', { name: 'Closed' }).click();
  await row(page, 'first', 'Dismissed', 'admin').waitFor();
});

test('on a phone, a held case is read-only and only possible sanctions show', async ({ site }) => {
  await hireModerator(site);
  const name = 'w'.repeat(28);
  const { [name]: userId } = await openCases(site, name);
  await site.admin.reports.create.mutate({
    userId,
    category: 'W'.repeat(40),
    text: 'W'.repeat(300),
  });
  const { id: caseId } = await site.admin.cases.claimNext.mutate();
  const page = await site.openConsole('/cases', {
    as: 'mod',
    viewport: PHONE,
    colorScheme: 'dark',
  });
  await row(page, name, 'admin').waitFor();
  await expectAccessible(page);
  await link(page, name).click();
  await see(page, 'admin is working on this case');
  await press(page, 'd');
  expect(await dialog(page).count()).toBe(0);

  await site.admin.cases.release.mutate({ caseId });
  const offered = () => page.getByRole('region', { name: 'Decision' }).getByRole('button').count();
  await button(page, 'Ban').click();
  await expectAccessible(page);
  await press(page, 'Escape');
  await see(page, 'Yours; lapses');
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await expectAccessible(page);
  expect(await offered()).toBe(9);

  await site.admin.users.ban.mutate({ userId, reason: 'Spam', durationSeconds: null });
  await button(page, 'Ban').waitFor({ state: 'detached' });
  expect(await offered()).toBe(8);
  await site.admin.users.erase.mutate({ userId, reason: 'Asked for it' });
  await button(page, 'Warn').waitFor({ state: 'detached' });
  expect(await offered()).toBe(5);
});
