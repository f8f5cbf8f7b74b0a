import { expect } from 'vitest';
import { reportOn } from '../../server/testing/desk.ts';
import { HOUR } from '../../shared/time.ts';
import {
  button,
  dialog,
  expectAccessible,
  expectInView,
  field,
  link,
  PHONE,
  pick,
  press,
  row,
  see,
  submit,
} from './browser.ts';
import { test } from './site.ts';

const FOR_GOOD = { reason: 'Abuse', durationSeconds: null };

test('an open Amend, Unban or Settings undoes nothing that a colleague has done meanwhile', async ({
  site,
}) => {
  const { id: userId } = await site.product.player('rude');
  const { users, bans, security, settings } = site.admin;
  const banNow = async () => (await users.get.query({ userId })).ban;
  const { ban } = await users.ban.mutate({ userId, reason: 'Spma', durationSeconds: 3600 });
  const page = await site.openConsole(`/players/${userId}`);

  await button(page, 'Amend ban').click();
  await bans.amend.mutate({ banId: ban.id, durationSeconds: null });
  await submit(dialog(page), { Reason: 'Spam' }, 'Amend ban');
  await see(dialog(page).getByRole('alert'), /Ban expires at: .* → never/);
  await expectAccessible(page);
  expect(await banNow()).toMatchObject({ reason: 'Spma' });
  await button(page, 'I have seen this').click();
  await button(dialog(page), 'Amend ban').click();
  await see(page, 'Amended the ban');
  expect(await banNow()).toMatchObject({ reason: 'Spam', expiresAt: null });

  await button(page, 'Unban').click();
  await users.unban.mutate({ userId });
  await users.ban.mutate({ userId, ...FOR_GOOD });
  await button(dialog(page), 'Unban').click();
  await see(dialog(page), 'Ban reason: Spam → Abuse');
  await button(page, 'Cancel').click();
  expect(await banNow()).toMatchObject({ reason: 'Abuse' });

  await link(page, 'Settings').click();
  await field(page, 'Exempt addresses and ranges').fill('198.51.100.1');
  await security.exempt.mutate({ address: '203.0.113.9', reason: 'A campus' });
  await page.getByLabel('Days of security history').fill('9999');
  await button(page, 'Save changes').click();
  await expectInView(page.getByText('Must be at most 3,650'));
  await page.getByLabel('Days of security history').fill('9');
  await button(page, 'Save changes').click();
  await expectInView(page.getByText('Exempt addresses: none → 203.0.113.9'));
  expect((await settings.get.query()).exemptAddresses).toEqual(['203.0.113.9']);
});

test('a browser whose clock is hours off shows the right times, moves no end, and sees a ban run out', async ({
  site,
}) => {
  const { id: userId } = await site.product.player('rude');
  const { ban } = await site.admin.users.ban.mutate({
    userId,
    reason: 'Spma',
    durationSeconds: 3600,
  });
  const page = await site.openConsole('about:blank');
  await page.addInitScript((offset) => {
    const { now } = Date;
    Date.now = () => now() + offset;
  }, 5 * HOUR);
  await page.goto('/bans');
  await row(page, 'In force', 'in 1 hour').waitFor();
  await pick(page, 'rude', 'Amend ban');
  await submit(dialog(page), { Reason: 'Spam' }, 'Amend ban');
  await see(page, 'Amended the ban');
  expect((await site.admin.users.get.query({ userId })).ban).toEqual({ ...ban, reason: 'Spam' });

  await site.admin.bans.amend.mutate({ banId: ban.id, durationSeconds: 2 });
  await row(page, 'Expired').waitFor();
});

test('a case shows its buried evidence, waits for a late report, keeps a longer mute and takes typing as text', async ({
  site,
}) => {
  const { product, admin } = site;
  const [rude, victim] = [await product.player('rude'), await product.player('victim')];
  const userId = rude.id;
  await admin.settings.update.mutate({ limits: { reportsPerUser: 100 } });
  const { room } = await rude.api.rooms.create.mutate({ name: 'den', visibility: 'public' });
  const friend = await product.player('friend');
  const pileUp = async (count) => {
    for (let n = 0; n < count; n++)
      await friend.api.reports.create.mutate({ userId, category: 'other' });
  };
  await pileUp(12);
  await rude.api.rooms.publish.mutate({ room, event: 'chat', data: { text: 'The insult' } });
  await victim.api.reports.create.mutate({ userId, category: 'hate', text: 'The real one', room });
  await pileUp(55);
  await admin.users.mute.mutate({ userId, ...FOR_GOOD });
  const page = await site.openConsole('/cases');
  await link(page, 'rude').click();
  await expectInView(page.getByText('The real one').first());
  await see(page.getByRole('log'), 'The insult');

  await press(page, 'm', '1');
  await see(dialog(page), 'That mute is permanent');
  await reportOn(product, rude);
  await press(page, 'Enter');
  await see(dialog(page), 'Reports: 68 → 69');
  await press(page, 'Escape');
  await see(page, '69 in all');
  await press(page, 'm', '1', 'Enter');
  await see(page, 'Kept the longer mute on rude');
  expect(await admin.users.get.query({ userId })).toMatchObject({ muted: true, mutedUntil: null });

  // The queue keeps its rows while the pointer is on them.
  await page.mouse.move(0, 0);
  await see(page, 'The queue is empty');
  await reportOn(product, rude);
  await link(row(page, 'rude'), 'rude').click();
  await button(page, 'Ban').waitFor();
  for (const text of ['13 times', '3 strikes', '9th time', '"quoted"']) {
    await press(page, 'b');
    await page.keyboard.type(text);
    expect(await field(page, 'Reason').inputValue()).toBe(text);
    await press(page, 'Escape');
  }
  await press(page, 'b', '3', '2');
  expect(await field(page, 'Reason').inputValue()).toBe('Cheating');
  await press(page, 'Backspace', 'Backspace');
  await page.keyboard.type('3rd offence\n');
  await see(page, 'Banned: rude');
  const { ban } = await admin.users.get.query({ userId });
  expect([ban.reason, Date.parse(ban.expiresAt) - Date.parse(ban.createdAt)]).toEqual([
    '3rd offence',
    24 * HOUR,
  ]);
});

test('on a phone, a dialog keeps its buttons and errors in sight, and stays until its answer has come', async ({
  site,
}) => {
  const { id: userId } = await site.product.player('rude');
  const page = await site.openConsole(`/players/${userId}`, {
    viewport: { ...PHONE, height: 560 },
  });
  const held = new Promise((resolve) => page.route(/users\.ban/, resolve, { times: 1 }));
  await button(page, 'Ban').click();
  await expectInView(button(dialog(page), 'Ban'));
  await submit(dialog(page), { Reason: 'Abuse' }, 'Ban');
  const request = await held;

  await press(page, 'Escape');
  for (const name of ['Cancel', 'Close'])
    expect(await button(dialog(page), name).isDisabled()).toBe(true);
  await site.admin.users.ban.mutate({ userId, ...FOR_GOOD });
  await request.continue();
  await expectInView(dialog(page).getByRole('alert'));
  await button(page, 'Cancel').click();

  await pick(page, 'rude', 'Rename');
  await submit(dialog(page), { 'New name (optional)': 'no spaces', Reason: 'Rude' }, 'Rename');
  await expectInView(page.getByText('May hold only letters'));
});
