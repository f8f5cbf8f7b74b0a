import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { DAY, HOUR, MINUTE, SECOND } from '../../../../shared/time.ts';
import { refusal } from '../../../testing/client.ts';
import { startServer } from '../../../testing/server.ts';
import { SLICE } from './time-index.ts';

async function scene() {
  const server = await startServer();
  const staff = await server.moderator();
  const overview = (timeZone?: string) => staff.api.stats.overview.query({ timeZone });
  const { db } = server.services;
  const insert = (table, count, rowOf) =>
    db.write((tx) =>
      tx.insertMany(
        db.tables[table],
        Array.from({ length: count }, (_, index) => rowOf(index)),
      ),
    );
  return { server, staff, overview, db, insert };
}

const user = (name, fields) => ({
  id: name,
  username: name,
  usernameKey: name,
  role: 'player',
  emailVerified: false,
  mustResetPassword: false,
  gamesPlayed: 0,
  gamesWon: 0,
  createdAt: 0,
  ...fields,
});

test('players count as online while connected, and for an hour after', async () => {
  const { server, overview } = await scene();
  const [stays, leaves] = [await server.player(), await server.player()];
  await server.clock.advance(2 * HOUR);
  await stays.connect();
  await stays.connect();
  const socket = await leaves.connect();
  expect(await overview()).toMatchObject({ onlineNow: 2, onlineLastHour: 2, totalPlayers: 3 });

  await server.clock.advance(3 * HOUR);
  socket.close();
  await expect.poll(overview).toMatchObject({ onlineNow: 1, onlineLastHour: 2 });

  await server.clock.advance(HOUR + MINUTE);
  expect(await overview()).toMatchObject({ onlineNow: 1, onlineLastHour: 1 });
  // One who stayed connected for hours, and one who only signed in.
  await server.player();
  expect(await overview()).toMatchObject({ onlineNow: 1, onlineLastHour: 2 });
});

test("today is the viewer's", async () => {
  const { server, overview } = await scene();
  await server.clock.advance(13 * HOUR);
  await server.player();

  expect(await overview()).toMatchObject({ signUpsToday: 1, signUpsLast7Days: 2 });
  expect(await overview('America/New_York')).toMatchObject({
    signUpsToday: 2,
    todayFrom: '2031-03-04T05:00:00.000Z',
  });
  await server.clock.advance(7 * DAY - HOUR);
  expect(await overview()).toMatchObject({ signUpsToday: 0, signUpsLast7Days: 1, totalPlayers: 2 });
  expect(await refusal(overview('Mars/Olympus'))).toMatchObject({
    code: 'INVALID_INPUT',
    message: expect.stringContaining('timeZone'),
  });
});

test('games and moves show at once', async () => {
  const { server, staff, overview } = await scene();
  const [{ api }, guest] = [await server.player(), await server.player()];
  async function start() {
    const options = { rounds: 1, turnSeconds: null };
    const { id: gameId, code } = await api.games.create.mutate({ game: 'golf', options });
    await guest.api.games.join.mutate({ code });
    await api.games.start.mutate({ gameId });
    return { gameId };
  }
  const [played, ended] = [await start(), await start()];
  await api.games.create.mutate({ game: 'golf' });
  expect(await overview()).toMatchObject({ activeGames: 2, gamesToday: 2, gamesCompleted: 0 });

  await staff.api.games.end.mutate({ ...ended, reason: 'Enough' });
  let game = await api.games.view.query(played);
  while (game.status === 'running') {
    const { games } = game.turn === 0 ? api : guest.api;
    const { seq, legalMoves } = await games.view.query(played);
    const move = legalMoves.find(({ index }) => game.view.hands[game.turn][index] === null);
    await games.move.mutate({ ...played, seq, move: move ?? legalMoves[0] });
    game = await api.games.view.query(played);
  }
  const totals = { activeGames: 0, gamesCompleted: 1 };
  expect(await overview()).toMatchObject({ ...totals, gameEventsLastHour: game.seq });
  await server.clock.advance(DAY);
  expect(await overview()).toMatchObject({ ...totals, gamesToday: 0, gameEventsLastHour: 0 });
});

test('the top ten go by wins, then by fewer games, and need five games', async () => {
  const { overview, insert } = await scene();
  await insert('users', 12, (n) => user(`p${n}`, { gamesPlayed: 20, gamesWon: n % 11 }));
  const others = [
    user('new', { gamesPlayed: 4, gamesWon: 4 }),
    user('sharp', { gamesPlayed: 5, gamesWon: 5 }),
    user('erased', { gamesPlayed: 50, gamesWon: 50, erasedAt: 1 }),
  ];
  await insert('users', 3, (n) => others[n]);

  const { topPlayers, totalPlayers } = await overview();
  expect(topPlayers.map(({ id }) => id).join(' ')).toBe('p10 p9 p8 p7 p6 sharp p5 p4 p3 p2');
  expect(totalPlayers).toBe(15);
});

test('counts stay exact past a slice', async () => {
  const { server, overview, db, insert } = await scene();
  const now = server.clock.now();
  const many = 2 * SLICE + 321;
  // Three to each time, so that slices end in the middle of a tie.
  const createdAt = (n) => now - Math.floor(n / 3) * 4 * MINUTE;
  const since = (from) =>
    Array.from({ length: many }).filter((_, n) => createdAt(n) >= from).length;
  await insert('users', many, (n) => user(`p${n}`, { createdAt: createdAt(n), lastSeenAt: now }));
  const move = { gameId: 'g', seat: 0, move: {}, by: 'bot' };
  await insert('gameMoves', SLICE + 50, (n) => ({
    ...move,
    position: n,
    createdAt: n < 20 ? now - 2 * HOUR : now,
  }));

  expect(await overview()).toMatchObject({
    totalPlayers: many + 1,
    onlineLastHour: many + 1,
    signUpsToday: since(now - 12 * HOUR) + 1,
    signUpsLast7Days: since(now - 7 * DAY) + 1,
    gameEventsLastHour: SLICE + 30,
  });

  await server.player();
  expect(await overview()).toMatchObject({ totalPlayers: many + 2, onlineLastHour: many + 1 });
  await server.clock.advance(30 * SECOND);
  await expect.poll(overview).toMatchObject({ onlineLastHour: many + 2 });

  await db.write(async (tx) => tx.delete(db.tables.users).where(eq(db.tables.users.id, 'p9000')));
  await server.clock.advance(HOUR);
  expect(await overview()).toMatchObject({ totalPlayers: many + 1, onlineLastHour: 0 });
});
