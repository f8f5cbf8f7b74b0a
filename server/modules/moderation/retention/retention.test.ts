import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { DAY, HOUR } from '../../../../shared/time.ts';
import { freshAddress, outcome, PASSWORD } from '../../../testing/client.ts';
import { countingGame, startGame } from '../../../testing/games.ts';
import { startServer } from '../../../testing/server.ts';
import { onCluster } from '../../../testing/storage.ts';
import { tablesHolding } from '../../../testing/stored-text.ts';

const forGood = { reason: 'Cheating', durationSeconds: null };

async function scene() {
  const server = await startServer(countingGame());
  const { db, users } = server.services;
  return {
    server,
    /** Logins end as the clock moves, so each use has an admin of its own. */
    staff: async () => (await server.admin()).api,
    async guest(name, { address = freshAddress(), ...more } = {}) {
      const input = { username: name, deviceSecret: `the device secret of ${name}`, ...more };
      const { user, token } = await server.api({ address }).auth.guest.mutate(input);
      return { id: user.id, token, address, api: server.api({ token, address }) };
    },
    /** The first player wins. */
    async play(winner, loser) {
      const game = await startGame([winner, loser], { until: 1 });
      await game.move(winner, 0);
      return game.gameId;
    },
    exists: async ({ id }) => (await users.byId(id)) !== undefined,
    rows: (name) => db.read.select().from(db.tables[name]),
  };
}

test('old games go once that is turned on, but for those that staff may need', async () => {
  const { server, staff, play, rows } = await scene();
  const [ada, bob, cy] = [await server.player(), await server.player(), await server.player()];
  const [plain, reported, ofMuted] = [
    await play(ada, bob),
    await play(ada, bob),
    await play(ada, cy),
  ];
  const room = `game:${reported}`;
  const report = await ada.api.reports.create.mutate({
    userId: bob.id,
    category: 'cheating',
    text: 'Odd',
    room,
  });
  const admin = await staff();
  const [{ id: caseId }] = await rows('cases');
  await admin.cases.decide.mutate({ caseId, decision: 'dismiss' });
  await admin.users.mute.mutate({ userId: cy.id, ...forGood });
  await server.clock.advance(8 * DAY);
  expect(await rows('games')).toHaveLength(3);

  const recent = await play(ada, bob);
  await (await staff()).settings.update.mutate({ gameRetentionDays: 7 });
  await server.clock.advance(HOUR);
  expect((await rows('games')).map(({ id }) => id).sort()).toEqual(
    [reported, ofMuted, recent].sort(),
  );
  expect(await tablesHolding(server, plain)).toEqual([]);
  expect(await ada.api.auth.me.query()).toMatchObject({ gamesPlayed: 4, gamesWon: 4 });
  const { evidence } = await admin.reports.get.query({ reportId: report.id });
  expect(evidence.game.moves).toHaveLength(1);
});

test('an abandoned guest leaves no row, and one who matters to anyone stays', async () => {
  const { server, staff, guest, play, exists, rows } = await scene();
  const admin = await staff();
  const { code: inviteCode } = await admin.invites.create.mutate({ maxUses: 2 });
  const gone = await guest('gone');
  const banned = await guest('banned', { inviteCode });
  const muted = await guest('muted', { deviceId: 'a-shared-device-id' });
  const reported = await guest('reported');
  const kept = {
    banned,
    muted,
    reported,
    reporter: await guest('reporter'),
    sameInvite: await guest('invited', { inviteCode }),
    sameDevice: await guest('sibling', { deviceId: 'a-shared-device-id' }),
    sameAddress: await guest('neighbour', { address: reported.address }),
    winner: await guest('winner'),
    upgraded: await guest('upgraded'),
    connected: await guest('connected'),
  };
  await play(kept.winner, gone);
  await kept.upgraded.api.auth.upgrade.mutate({ password: PASSWORD });
  await kept.reporter.api.reports.create.mutate({
    userId: reported.id,
    category: 'cheating',
    text: 'Odd',
  });
  await admin.users.ban.mutate({ userId: banned.id, ...forGood });
  await admin.users.mute.mutate({ userId: muted.id, ...forGood });
  await admin.settings.update.mutate({ gameRetentionDays: 1, retentionDays: 365 });
  await server.clock.advance(29 * DAY);
  const { token } = await kept.connected.api.auth.refresh.mutate();
  await server.clock.advance(2 * DAY);
  await server.connect({ token, address: kept.connected.address });
  expect(await exists(gone)).toBe(true);

  const later = await staff();
  await later.settings.update.mutate({ guestRetentionDays: 30 });
  const entries = await rows('auditEntries');
  await server.clock.advance(HOUR);
  expect(await tablesHolding(server, gone.id)).toEqual([]);
  for (const [name, one] of Object.entries(kept)) expect.soft(await exists(one), name).toBe(true);
  expect(await rows('auditEntries')).toEqual(entries);
  expect(await server.services.auditChain.verify()).toMatchObject({ intact: true });
  if (!onCluster) {
    const indexed = await server.services.db.read
      .select({ seq: sql`rowid` })
      .from(sql`user_search`);
    expect(indexed).toHaveLength((await rows('users')).length);
  }
  expect((await guest('gone')).id).not.toBe(gone.id);
});

test('a guest who returns while two nodes prune is kept', async () => {
  const { server, staff, guest, exists } = await scene();
  const [back, gone] = [await guest('back'), await guest('gone')];
  await server.clock.advance(31 * DAY);
  await (await staff()).settings.update.mutate({ guestRetentionDays: 30 });
  const peer = await server.peer();
  // Between the choice of rows and their removal, another node sweeps and the guest signs in.
  const { db } = server.services;
  const write = db.write;
  db.write = async (work, options) => {
    if (options?.bulk) {
      db.write = write;
      await guest('back');
      if (peer !== server) await server.clock.advance(HOUR);
    }
    return write(work, options);
  };
  await server.clock.advance(HOUR);
  expect([await exists(back), await exists(gone)]).toEqual([true, false]);
  expect([...server.logs, ...peer.logs].filter(({ job }) => job)).toEqual([]);
  const tooShort = (await staff()).settings.update.mutate({ guestRetentionDays: 29 });
  expect(await outcome(tooShort)).toBe('INVALID_INPUT');
});
