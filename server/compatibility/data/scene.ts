import { DAY, MINUTE, SECOND } from '../../../shared/time.ts';
import { PASSWORD, refusal } from '../../testing/client.ts';
import { startGame, type TestGame } from '../../testing/games.ts';
import type { Mailbox } from '../../testing/mailbox.ts';
import type { Receiver } from '../../testing/receiver.ts';
import type { Account, TestServer } from '../../testing/server.ts';
import { enrol } from '../../testing/totp.ts';
import { actStudioScene, type StudioKeepsakes } from './studio-scene.ts';

interface KeptUser {
  id: string;
  username: string;
  token: string;
  address: string;
}

/**
 * What people and programs held when the server stopped. Every recorded release is read as this,
 * so a field that is added must be optional.
 */
export interface Keepsakes {
  password: string;
  users: Record<
    'admin' | 'moderator' | 'player' | 'rival' | 'muted' | 'banned' | 'locked' | 'guest',
    KeptUser
  >;
  totp: { uri: string; recoveryCodes: string[] };
  deviceSecret: string;
  revokedToken: string;
  resetToken: string;
  verifyToken: string;
  appealToken: string;
  inviteCode: string;
  apiKey: string;
  revokedApiKey: string;
  external: { externalId: string; userId: string };
  erased: { email: string; deviceId: string };
  formerName: string;
  bannedAddresses: string[];
  room: string;
  reportId: string;
  runningGameId: string;
  finishedGameId: string;
  webhook: { id: string; url: string; secret: string };
  studio?: StudioKeepsakes;
}

type Player = Pick<Account, 'api'>;
type Actor = KeptUser & Player;

const reason = 'It’s a "reason", with \\ and 理由';

/** Makes legal moves until the game ends or has had `upTo` moves. */
export async function play(
  game: TestGame,
  seats: [Player, Player],
  upTo = Infinity,
): Promise<void> {
  for (;;) {
    const { status, seq, turn } = await game.view(seats[0]);
    if (status !== 'running' || seq >= upTo) return;
    const mover = seats[turn === 0 ? 0 : 1];
    const { legalMoves } = await game.view(mover);
    // By the move's number, so that the swaps reach every place.
    await game.move(mover, seq, legalMoves[(seq >> 2) % legalMoves.length]);
  }
}

/** Uses the product from outside until every table has rows. */
export async function actScene(
  server: TestServer,
  mailbox: Mailbox,
  receiver: Receiver,
): Promise<Keepsakes> {
  const password = PASSWORD;
  let arrivals = 0;
  const arrive = async (
    enter: (
      api: Account['api'],
    ) => Promise<{ token: string; user: { id: string; username: string } }>,
  ): Promise<Actor> => {
    await server.clock.advance(SECOND);
    const address = `192.0.2.${++arrivals}`;
    const { token, user } = await enter(server.api({ address }));
    const { id, username } = user;
    return { id, username, token, address, api: server.api({ token, address }) };
  };
  const register = (username: string, more = {}): Promise<Actor> =>
    arrive(({ auth }) => auth.register.mutate({ username, password, ...more }));
  const signIn = (username: string): Promise<Actor> =>
    arrive(({ auth }) => auth.login.mutate({ username, password }));

  const admin = await signIn('admin');
  const staff = admin.api;
  // A finished day of work, for the team's figures.
  const early = await register('early');
  await staff.users.warn.mutate({ userId: early.id, reason });
  await server.clock.advance(DAY);
  const promoted = await register('moderator');
  await staff.users.setRole.mutate({ userId: promoted.id, role: 'moderator', reason });
  const moderator = await signIn('moderator');
  const totp = await enrol(server, moderator);
  const studio = await actStudioScene(server, staff);

  const invite = await staff.invites.create.mutate({ maxUses: 2, note: reason });
  const player = await register('Игрок', {
    email: 'player@example.com',
    inviteCode: invite.code,
    deviceId: 'shared-device',
  });
  const { token: verifyToken } = await mailbox.next();
  const rival = await register('rival', { deviceId: 'shared-device' });
  const deviceSecret = 'the secret of a guest’s device';
  const guest = await arrive(({ auth }) => auth.guest.mutate({ deviceSecret, username: 'guest' }));
  const signedOut = await signIn('rival');
  await signedOut.api.auth.logout.mutate();
  const { resetToken } = await staff.users.forceReset.mutate({
    userId: (await register('forgetful')).id,
    reason,
  });

  const key = await staff.apiKeys.create.mutate({ name: 'Backend', scopes: ['tokens', 'check'] });
  const oldKey = await staff.apiKeys.create.mutate({ name: 'Retired', scopes: ['check'] });
  await staff.apiKeys.revoke.mutate({ keyId: oldKey.id });
  const externalId = 'studio:1';
  const external = await server.api({ token: key.key }).service.issueToken.mutate({ externalId });

  const url = `${receiver.url}/url-token`;
  const hook = await staff.webhooks.create.mutate({
    name: 'Backend',
    url,
    events: ['user.banned'],
  });
  const { secret } = await staff.webhooks.rotateSecret.mutate({ webhookId: hook.id });

  const finished = await startGame([player, rival], { rounds: 1 }, 'golf');
  await play(finished, [player, rival]);

  const formerName = 'rude-name';
  const muted = await register(formerName);
  const { room } = await player.api.rooms.create.mutate({ name: 'den', visibility: 'private' });
  for (const { id } of [muted, rival, guest])
    await player.api.rooms.addMember.mutate({ room, userId: id });
  await muted.api.rooms.publish.mutate({ room, event: 'chat', data: { text: 'Buy gold 💰' } });
  await player.api.rooms.removeMember.mutate({ room, userId: guest.id });
  const report = { userId: muted.id, category: 'spam', text: reason, room };
  const { id: reportId } = await player.api.reports.create.mutate(report);
  const { caseId } = await staff.reports.get.query({ reportId });
  await staff.cases.decide.mutate({ caseId, decision: 'mute', reason, durationSeconds: 3600 });
  await staff.users.warn.mutate({ userId: muted.id, reason });
  await staff.users.addNote.mutate({ userId: muted.id, note: 'Two\nlines' });
  await staff.users.rename.mutate({ userId: muted.id, reason, username: 'muted' });
  await player.api.reports.create.mutate({ userId: rival.id, category: 'spam' });

  const endpoint = await rival.api.endpoints.create.mutate({ name: 'Lamp' });
  await staff.endpoints.disable.mutate({ endpointId: endpoint.id, reason });
  await staff.addresses.ban.mutate({ range: '198.51.100.0/24', reason, durationSeconds: null });
  await staff.addresses.import.mutate({ text: '2001:db8::/48', reason, dryRun: false });

  const erased = { email: 'erased@example.com', deviceId: 'erased-device' };
  const leaver = await register('leaver', erased);
  await server.api().auth.verifyEmail.mutate({ verifyToken: (await mailbox.next()).token });
  await register('twin', { deviceId: erased.deviceId });
  await staff.users.ban.mutate({ userId: leaver.id, reason, durationSeconds: null });
  await server.services.webhookSender.idle();
  await staff.users.erase.mutate({ userId: leaver.id, reason });

  const [banned, locked] = [await register('banned'), await register('locked')];
  await staff.settings.update.mutate({
    registration: 'invite',
    limits: { roomsPerUser: 7 },
    retentionDays: 90,
    exemptAddresses: ['203.0.113.0/24'],
  });
  // For a snapshot of the figures. What follows would not outlast it.
  await server.clock.advance(5 * MINUTE);

  const guess = { username: locked.username, password: 'a wrong guess' };
  const guesser = server.api({ address: locked.address });
  while ((await refusal(guesser.auth.login.mutate(guess))).code !== 'ACCOUNT_LOCKED');

  receiver.answerWith(503);
  await staff.users.ban.mutate({ userId: banned.id, reason, note: reason, durationSeconds: 3600 });
  await server.services.webhookSender.idle();
  const { details } = await refusal(signIn('banned'));
  const appealToken = String(details.appealToken);
  await server.api().appeals.create.mutate({ appealToken, text: 'It was my cat' });

  await server.api({ token: studio.serverKey }).service.admit.mutate({ externalId });
  await mailbox.close();
  await rival.api.auth.setEmail.mutate({ email: 'rival@example.com', password });

  const running = await startGame([player, rival], { rounds: 1 }, 'golf');
  await play(running, [player, rival], 7);

  const keep = ({ api: _, ...user }: Actor): KeptUser => user;
  return {
    password,
    users: {
      admin: keep(admin),
      moderator: keep(moderator),
      player: keep(player),
      rival: keep(rival),
      muted: keep({ ...muted, username: 'muted' }),
      banned: keep(banned),
      locked: keep(locked),
      guest: keep(guest),
    },
    totp,
    deviceSecret,
    revokedToken: signedOut.token,
    resetToken,
    verifyToken,
    appealToken,
    inviteCode: invite.code,
    apiKey: key.key,
    revokedApiKey: oldKey.key,
    external: { externalId, userId: external.user.id },
    erased,
    formerName,
    bannedAddresses: ['198.51.100.9', '2001:db8::9'],
    room,
    reportId,
    runningGameId: running.gameId,
    finishedGameId: finished.gameId,
    webhook: { id: hook.id, url, secret },
    studio,
  };
}
