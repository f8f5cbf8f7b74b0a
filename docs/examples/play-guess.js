const server = process.argv[2] ?? 'http://127.0.0.1:8080';

async function call(procedure, input, token) {
  const response = await fetch(`${server}/trpc/${procedure}`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify(input),
  });
  const { result, error } = await response.json();
  if (error) throw new Error(error.message);
  return result.data;
}

const account = { username: `guesser${Date.now()}`, password: crypto.randomUUID() };
const { token } = await call('auth.register', account);
const { id: gameId } = await call('games.create', { game: 'guess', options: { bots: 1 } }, token);
await call('games.start', { gameId }, token);

let game = await call('games.view', { gameId }, token);
while (game.status === 'running') {
  const [move] = game.legalMoves;
  if (move) await call('games.move', { gameId, seq: game.seq, move }, token);
  game = await call('games.view', { gameId }, token);
}
console.log(`The number was ${game.view.secret}. ${game.seats[game.result.winner].username} won.`);
