import { expect } from 'vitest';
import { PASSWORD } from '../../server/testing/client.ts';
import { reportOn } from '../../server/testing/desk.ts';
import { countingGame, startGame } from '../../server/testing/games.ts';
import {
  button,
  expectAccessible,
  expectInView,
  field,
  link,
  PHONE,
  see,
  submit,
} from './browser.ts';
import { startSite, test } from './site.ts';

const signIn = (page, name) =>
  submit(page, { 'Username or email': name, Password: PASSWORD }, 'Sign in');

test('back at a game on a phone, a player finds its chat and their news, and sees the timer, a mute and the end', async ({
  browser,
}) => {
  const site = await startSite(browser, countingGame());
  const [ada, cheat] = [await site.product.player('Ada'), await site.product.player('Cheat')];
  const game = await startGame([ada, cheat], { until: 2, turnSeconds: 300 });
  const room = `game:${game.gameId}`;
  await cheat.api.rooms.publish.mutate({ room, event: 'chat', data: { text: 'Said earlier' } });
  const { caseId } = await reportOn(site.product, cheat, ada);
  await site.admin.cases.decide.mutate({ caseId, decision: 'uphold' });

  const page = await site.open(`/play/games/${game.gameId}`, {
    viewport: { ...PHONE, height: 480 },
  });
  await signIn(page, 'Ada');
  await see(page, 'A moderator upheld your report');
  await button(page, 'Dismiss').click();
  await submit(page, { Message: 'Said now' }, 'Send');
  await see(page.getByRole('log'), 'Said now');
  await page.reload();
  await see(page.getByRole('log'), 'Said now');
  expect(await page.getByRole('log').locator('p').allInnerTexts()).toEqual([
    'Cheat Said earlier',
    'Ada Said now',
  ]);

  await site.admin.users.mute.mutate({ userId: ada.id, reason: 'Spam', durationSeconds: 60 });
  await expectInView(page.getByText('You are muted').first());
  await expectAccessible(page);
  await button(page, 'Hide this notice').click();
  await field(page, 'Message').scrollIntoViewIfNeeded();
  await expectInView(page.getByRole('timer'));

  await game.move(ada, 0);
  await site.admin.users.ban.mutate({
    userId: cheat.id,
    reason: 'Cheating',
    durationSeconds: null,
  });
  await expectInView(page.getByText('Nobody wins: the leading player had left'));
  await link(page, 'Play another').click();
  await see(page, 'No winner');
});

test('the appeal page tells of the present, and nothing of it is left for the next player', async ({
  site,
}) => {
  const { users, appeals } = site.admin;
  const { id: userId } = await site.product.player('Ada');
  await site.product.player('Next');
  await users.ban.mutate({ userId, reason: 'Spam', durationSeconds: null });
  const page = await site.open('/play');
  await signIn(page, 'Ada');
  await link(page, 'Appeal').click();
  await submit(page, { 'Your appeal': 'A private matter' }, 'Send appeal');
  await see(page, 'waiting for a moderator');
  const [{ id: appealId }] = (await appeals.list.query()).items;
  await appeals.decide.mutate({ appealId, decision: 'uphold', answer: 'Not this time' });

  await link(page, 'Back to the game').click();
  await signIn(page, 'Ada');
  await see(page, 'Not this time');
  await link(page, 'See the appeal').click();
  await see(page, 'The ban stands');
  await users.unban.mutate({ userId });
  await page.reload();
  await see(page, 'that ban has since ended');
  await users.ban.mutate({ userId, reason: 'Worse', durationSeconds: null });
  await page.reload();
  await see(page, 'This page is about an earlier ban');

  await link(page, 'Back to the game').click();
  await signIn(page, 'Next');
  await see(page, 'Signed in as');
  await page.goBack();
  await see(page, 'This link is incomplete');
  expect(await page.content()).not.toContain('A private matter');
});
