import { expect } from 'vitest';
import { banForAppeal, reportOn } from '../../server/testing/desk.ts';
import {
  act,
  button,
  dialog,
  expectAccessible,
  field,
  heading,
  link,
  pick,
  press,
  row,
  see,
  submit,
} from './browser.ts';
import { test } from './site.ts';

/** Sixty synced commits take a while on a busy machine. */
const MANY_ACTIONS = { timeout: 60_000 };

test('from the alert, an admin demotes a moderator who ran wild and puts it all right in four clicks', async ({
  site,
}) => {
  const { product, admin } = site;
  const rogue = await product.moderator('rogue');
  const [cheat, victim] = [await product.player('cheat'), await product.player('victim')];
  const { ban } = await admin.users.ban.mutate({
    userId: cheat.id,
    reason: 'Cheating',
    durationSeconds: 86_400,
  });
  const appealToken = await banForAppeal(rogue, victim);
  await product.api().appeals.create.mutate({ appealToken, text: 'I did nothing' });
  for (let n = 0; n < 60; n++) await product.player(`crowd${n}`);

  const theirs = await site.openConsole('/players?query=crowd', { as: 'rogue' });
  await field(theirs, 'Select all on this page').check();
  await button(theirs, 'Select all 60 that match').click();
  await button(theirs, 'Ban').click();
  await submit(dialog(theirs), { Reason: 'Annoying' }, 'Ban 60 players');
  await theirs.getByText('Banned 60 players').waitFor(MANY_ACTIONS);
  await theirs.goto(`/players/${cheat.id}`);
  await button(theirs, 'Unban').click();
  await button(dialog(theirs), 'Unban').click();
  await button(theirs, 'Ban').waitFor();
  await link(theirs, /^Appeals/).click();
  await button(theirs, 'Review the appeal of victim').click();
  await submit(theirs, { Answer: 'No' }, 'Send answer');
  await expect
    .poll(async () => (await admin.appeals.list.query({ status: 'upheld' })).total)
    .toBe(1);

  const page = await site.openConsole('/');
  await see(page, 'rogue gave many sanctions');
  expect(await page.getByText('A burst of sanctions').count()).toBe(1);
  await link(page, 'Review the shift').click();
  await button(page, 'Undo 64 actions').waitFor();
  await expectAccessible(page);
  await button(page, 'Undo 64 actions').click();
  await field(page, 'Also demote rogue to a player').check();
  await button(page, 'Undo the shift').click();
  await page.getByText('Undid 64 actions').waitFor(MANY_ACTIONS);

  expect((await admin.users.get.query({ userId: rogue.id })).role).toBe('player');
  expect((await admin.bans.list.query({ active: true })).items).toMatchObject([ban]);
  expect((await admin.appeals.list.query()).items).toMatchObject([{ status: 'open' }]);
});

test('an action is undone from its confirmation, with Z, or from the log, which says why not', async ({
  site,
}) => {
  const { product, admin } = site;
  const rude = await product.player('rude');
  const userId = rude.id;
  await admin.users.kick.mutate({ userId, reason: 'Idle' });
  const page = await site.openConsole(`/players/${userId}`);
  await act(page, 'Ban', 'Abuse');
  await button(page, 'Undo').click();
  await see(dialog(page), 'stays forfeited');
  await expectAccessible(page);
  await button(dialog(page), 'Undo').click();
  await button(page, 'Ban').waitFor();

  await reportOn(product, rude);
  await link(page, /^Cases/).click();
  await link(page, 'rude').click();
  await button(page, 'Mute').waitFor();
  await page.mouse.move(0, 0);
  await press(page, 'm', '1', 'Enter');
  await see(page, 'The queue is empty');
  await press(page, 'z');
  await see(dialog(page), 'Case decided');
  await press(page, 'Enter');
  await row(page, 'rude').waitFor();
  expect(await admin.users.get.query({ userId })).toMatchObject({ ban: null, muted: false });

  await link(page, 'Your actions').click();
  await button(row(page, 'Kick'), /^Actions for/).click();
  await page.getByRole('menuitem', { name: 'Undo' }).click();
  await see(dialog(page), 'A kick is over at once');
});

test('an admin makes a profile and gives it, its member escalates a case, and the team page shows the work', async ({
  site,
}) => {
  const { product, admin } = site;
  const [helper, rude] = [await product.moderator('helper'), await product.player('rude')];
  await helper.api.users.warn.mutate({ userId: rude.id, reason: 'Rude' });
  const { caseId } = await reportOn(product, rude);
  const page = await site.openConsole('/team');
  await row(page, 'helper').waitFor();
  await button(page, 'New profile').click();
  await field(page, 'Ban, and answer appeals').uncheck();
  await submit(dialog(page), { Name: 'Trainee' }, 'Save');
  await row(page, 'Trainee', '20 sanctions an hour').waitFor();
  await expectAccessible(page);
  await link(page, 'helper').click();
  await pick(page, 'helper', 'Change role');
  await field(page, 'Profile').selectOption('Trainee');
  await submit(dialog(page), { Reason: 'New' }, 'Change role');
  await see(page, 'helper is now');

  const theirs = await site.openConsole(`/cases/${caseId}`, { as: 'helper' });
  await button(theirs, 'Mute').waitFor();
  expect(await button(theirs, 'Ban').count()).toBe(0);
  await button(theirs, 'Mute').click();
  await see(dialog(theirs), '1 day');
  expect(
    await dialog(theirs)
      .getByText(/7 days|Permanent/)
      .count(),
  ).toBe(0);
  await button(theirs, 'Cancel').click();
  await button(theirs, 'Escalate').click();
  await submit(dialog(theirs), { Reason: 'Needs a ban' }, 'Escalate');
  await row(theirs, 'rude', 'Escalated').waitFor();
  expect((await admin.cases.get.query({ caseId })).escalation.note).toBe('Needs a ban');

  await pick(page, 'helper', 'Change role');
  await dialog(page).getByText('Player', { exact: true }).click();
  await field(page, 'Then review their last shift, to undo it').check();
  await submit(dialog(page), { Reason: 'Left' }, 'Change role');
  await heading(page, 'Undo a shift').waitFor();
  await row(page, 'Warning').getByRole('checkbox').uncheck();
  await button(page, 'Undo 1 action').click();
  await button(page, 'Undo the shift').click();
  await see(page, 'Undid 1 action');
  expect((await admin.cases.get.query({ caseId })).escalation).toBeNull();
  expect((await rude.api.notices.mine.query()).notices).toHaveLength(1);
});
