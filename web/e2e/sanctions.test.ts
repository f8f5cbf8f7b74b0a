import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { MAX_BULK_PLAYERS } from '../../shared/rules.ts';
import { button, expectAccessible, field, link, PHONE, pick, row, submit } from './browser.ts';
import { test } from './site.ts';

const entry = (scope, ...texts) =>
  texts.reduce((items, hasText) => items.filter({ hasText }), scope.getByRole('listitem'));

async function banAndAppeal(site, name, text) {
  const { user } = await site.register(name);
  const ban = { reason: 'Cheating', note: 'Seen in the replay', durationSeconds: 604_800 };
  await site.admin.users.ban.mutate({ userId: user.id, ...ban });
  const { appealToken } = await site.signIn(name).catch((error) => error.data.details);
  await site.product.api().appeals.create.mutate({ appealToken, text });
  return () => site.product.api().appeals.view.mutate({ appealToken });
}

test('sanctions and notes go into the timeline, beside linked accounts', async ({ site }) => {
  const twin = await site.register('twin', { deviceId: 'one-shared-device' });
  const player = await site.register('loudmouth', { deviceId: 'one-shared-device' });
  const userId = player.user.id;
  await site.product
    .api(twin)
    .reports.create.mutate({ userId, category: 'spam', text: '<b>Adverts</b>' });
  await site.admin.users.ban.mutate({
    userId: twin.user.id,
    reason: 'Botting',
    durationSeconds: null,
  });
  const page = await site.openConsole(`/players/${userId}`);
  const dialog = page.getByRole('dialog');
  await entry(page, 'twin', 'Banned', 'Botting', 'device').waitFor();
  await entry(page, 'Reported', '<b>Adverts</b>').waitFor();
  expect(await link(page, 'Spam').getAttribute('href')).toMatch(/^\/cases\/.+/);

  await button(page, 'Mute').click();
  await dialog.getByRole('radio', { name: /^Abusive chat/ }).click();
  await field(dialog, 'Staff note (optional)').fill('Third time tonight');
  await expectAccessible(page);
  await button(dialog, 'Mute').click();
  await page.getByText('Muted', { exact: true }).waitFor();
  await entry(page, 'Abusive chat', 'Third time tonight', 'ends in 1 hour').waitFor();
  const standing = await site.product.api(player).notices.mine.query();
  expect(standing.mute.reason).toBe('Abusive chat');
  expect(JSON.stringify(standing)).not.toContain('Third time');

  await button(page, 'Unmute').click();
  await button(dialog, 'Unmute').click();
  await entry(page, 'Abusive chat', 'Lifted').waitFor();
  await button(page, 'Warn').click();
  await submit(dialog, { Reason: 'Last chance' }, 'Warn');
  await entry(page, 'Last chance', 'Not acknowledged').waitFor();
  await pick(page, 'loudmouth', 'Rename');
  await submit(dialog, { 'New name (optional)': 'quiet', Reason: 'Rude name' }, 'Rename');
  await page.getByText('loudmouth is now quiet').waitFor();
  for (let count = 0; count < 12; count++)
    await site.admin.users.addNote.mutate({ userId, note: `Filler ${count}` });
  await submit(page, { 'New staff note': 'Watch this one' }, 'Add note');
  await entry(page, 'Watch this one').waitFor();
  await entry(page, '<b>Adverts</b>').waitFor({ state: 'detached' });
  await button(page, 'Show older').click();
  await entry(page, '<b>Adverts</b>').waitFor();
  await page.setViewportSize(PHONE);
  await expectAccessible(page);
});

test('appeals are shortened, lifted and upheld, each with an answer', async ({ site }) => {
  const views = {};
  for (const name of ['Shorten', 'Lift', 'Uphold'])
    views[name] = await banAndAppeal(site, `wants_${name}`, 'It was my brother.\nHonestly.');
  const page = await site.openConsole('/appeals');
  await row(page, 'wants_Lift', 'Your ban').waitFor();
  await expectAccessible(page);

  for (const decision of Object.keys(views)) {
    await button(page, `Review the appeal of wants_${decision}`).click();
    await page.getByText('You imposed this ban').waitFor();
    await entry(page, 'Cheating', 'Seen in the replay').waitFor();
    await field(page, decision).check();
    if (decision === 'Shorten') {
      expect(await field(page, '30 days').count()).toBe(0);
      await field(page, '1 day').check();
      await button(page, 'Send answer').click();
      await page.getByText('Write an answer').waitFor();
      await expectAccessible(page);
    }
    await submit(page, { Answer: `We ${decision}` }, 'Send answer');
  }
  await page.getByText('No open appeals').waitFor();

  const shortened = await views.Shorten();
  expect(shortened.appeal).toMatchObject({ status: 'shortened', answer: 'We Shorten' });
  expect(Date.parse(shortened.ban.expiresAt) - Date.parse(shortened.appeal.decidedAt)).toBeCloseTo(
    86_400_000,
    -4,
  );
  expect(await views.Lift()).toMatchObject({
    ban: { active: false },
    appeal: { status: 'lifted' },
  });
  expect(await views.Uphold()).toMatchObject({
    ban: { active: true },
    appeal: { status: 'upheld' },
  });
});

test('an invite’s players are banned after a preview, and a selection is unbanned', async ({
  site,
}) => {
  const { code } = await site.admin.invites.create.mutate({ maxUses: 3 });
  const raiders = [];
  for (const name of ['raider1', 'raider2', 'raider3'])
    raiders.push(await site.register(name, { inviteCode: code }));
  await site.admin.users.ban.mutate({
    userId: raiders[0].user.id,
    reason: 'First',
    durationSeconds: null,
  });
  const page = await site.openConsole('/invites');
  const dialog = page.getByRole('dialog');
  const banned = async () => (await site.admin.bans.list.query({ active: true })).total;

  await pick(page, code, 'Ban everyone admitted');
  await dialog.getByText('2 of 3 will be banned').waitFor();
  await row(dialog, 'raider1', 'already').waitFor();
  await expectAccessible(page);
  expect(await banned()).toBe(1);
  await submit(
    dialog,
    { Reason: 'Raid', 'Staff note (optional)': 'The code leaked' },
    'Ban 2 players',
  );
  await dialog.getByText('2 of 2 done').waitFor();
  await row(dialog, 'raider3', 'Done').waitFor();

  await page.goto('/bans');
  await row(page, 'raider2', 'Raid', 'The code leaked').waitFor();
  await field(page, 'Select raider2').check();
  await button(page, 'Rename').waitFor();
  expect(await button(page, 'Ban').count()).toBe(0);
  await button(page, 'Unban').click();
  await button(dialog, 'Unban 1 player').click();
  await dialog.getByText('1 of 1 done').waitFor();

  await page.goto('/players');
  await field(page, 'Select all on this page').check();
  await button(page, 'Unban').click();
  await button(dialog, 'Unban 2 players').click();
  await dialog.getByText('2 of 2 done').waitFor();
  expect(await banned()).toBe(0);
});

test('a selection that is too large for one action says so, and is kept', async ({ site }) => {
  const { db } = site.product.services;
  const crowd = Array.from({ length: MAX_BULK_PLAYERS + 1 }, (_, n) => ({
    id: randomUUID(),
    username: `crowd${n}`,
    usernameKey: `crowd${n}`,
    role: 'player',
    createdAt: 0,
  }));
  await db.write((tx) => tx.insertMany(db.tables.users, crowd));
  const page = await site.openConsole('/players?query=crowd');
  const dialog = page.getByRole('dialog');
  await field(page, 'Select all on this page').check();
  await button(page, 'Select all 5,001 that match').click();
  await page.getByText('5,001 selected').waitFor();

  await button(page, 'Ban').click();
  await dialog.getByText('One action takes at most 5,000 players.').waitFor();
  expect(await button(dialog, 'Ban').isDisabled()).toBe(true);
  await button(dialog, 'Cancel').click();
  await field(page, 'Select crowd5000').uncheck();
  await button(page, 'Ban').click();
  await dialog.getByText('5,000 of 5,000 will be banned').waitFor();
});

test('edited presets reach the dialogs, and an announcement reaches the audit log', async ({
  site,
}) => {
  const { user } = await site.register('listener');
  const page = await site.openConsole('/settings');
  const dialog = page.getByRole('dialog');
  await button(page, 'Remove ban reason 1').click();
  await button(page, 'Add a ban reason').click();
  await page.keyboard.type('Win trading');
  await page.getByLabel('Reports by a player').fill('4');
  await submit(page, { 'Ban duration 3': 'ages', Durations: '10 min, 2 weeks' }, 'Save changes');
  await page.getByText('“ages” is not like').waitFor();
  await expectAccessible(page);
  await submit(page, { 'Ban duration 3': '36 hours' }, 'Save changes');
  await page.getByText('Settings saved').waitFor();
  expect(await site.admin.settings.get.query()).toMatchObject({
    limits: { reportsPerUser: 4 },
    presets: { durations: [600, 1_209_600] },
  });

  await link(page, 'Players').click();
  await pick(page, 'listener', 'Ban');
  await field(dialog, '10 minutes').waitFor();
  expect(await dialog.getByText('Harassment').count()).toBe(0);
  await dialog.getByRole('radio', { name: /^Win trading/ }).click();
  await page.keyboard.press('Enter');
  await row(page, 'listener', 'Banned').waitFor();
  const { ban } = await site.admin.users.get.query({ userId: user.id });
  expect(Date.parse(ban.expiresAt) - Date.parse(ban.createdAt)).toBe(36 * 3_600_000);

  await button(page, 'Announce').click();
  await submit(dialog, { Announcement: 'Restart at noon' }, 'Send');
  await link(page, 'Audit log').click();
  await row(page, 'Announcement', 'Everyone online', 'Restart at noon').waitFor();
  await row(page, 'Settings changed', 'Win trading (ban, 36 hours)').waitFor();
});

test('an erased player is offered the one sanction that the server takes', async ({ site }) => {
  const userId = (await site.register('dodger')).user.id;
  await site.admin.users.erase.mutate({ userId, reason: 'Asked for it' });
  const page = await site.openConsole(`/players/${userId}`);
  await button(page, 'Ban').click();
  await submit(page.getByRole('dialog'), { Reason: 'Cheating' }, 'Ban');
  await button(page, 'Unban').waitFor();
  expect(await button(page, 'Mute').count()).toBe(0);
});
