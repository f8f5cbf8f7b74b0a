import { ROUTES } from '../../transports/api/rest/routes.ts';
import type { Player } from '../crowd.ts';
import { call } from '../http-client.ts';
import { startGame } from './golf.ts';
import { PASSWORD } from './stage.ts';

/** An account that floods, and what it owns. */
export interface Flooder extends Player {
  username: string;
  endpointId: string;
  room: string;
  gameId: string;
  code: string;
  /** Another flooder. */
  friendId: string;
}

export async function equip(url: string, player: Player, friend: Player): Promise<Flooder> {
  const { username } = await call<{ username: string }>(url, player, 'auth.me');
  const { id: endpointId } = await call<{ id: string }>(url, player, 'endpoints.create', {
    name: 'Flood',
  });
  const { room } = await call<{ room: string }>(url, player, 'rooms.create', {
    name: username,
    visibility: 'public',
  });
  const { gameId } = await startGame(url, player, friend);
  const { code } = await call<{ code: string }>(url, player, 'games.create', { game: 'golf' });
  return { ...player, username, endpointId, room, gameId, code, friendId: friend.id };
}

/** These can end the flooder's login or account, so they come last. */
const LAST = ['auth.eraseAccount', 'auth.logout', 'auth.login'];

/** Every procedure that is not for staff or for keys alone. */
export const PLAYER_PROCEDURES = ROUTES.filter(
  ({ path }) => !/^\/api\/(admin|service)\//.test(path),
)
  .map(({ procedure }) => procedure)
  .sort((a, b) => LAST.indexOf(a) - LAST.indexOf(b) || a.localeCompare(b));

let made = 0;

/**
 * The fields of all procedures at once, since each ignores the others'. They are as right as they can
 * be, so that a call does its real work.
 */
export function inputOf(procedure: string, flooder: Flooder): object {
  const { username, endpointId, room, gameId, code, friendId } = flooder;
  const fresh = `flood${++made}`;
  const token = 'x'.repeat(43);
  return {
    username: procedure === 'auth.register' || procedure === 'auth.guest' ? fresh : username,
    // The right one would erase the account at the first call.
    password: procedure === 'auth.eraseAccount' ? 'a wrong password' : PASSWORD,
    currentPassword: PASSWORD,
    newPassword: PASSWORD,
    deviceSecret: username.padEnd(40, '-'),
    email: `${fresh}@example.com`,
    resetToken: token,
    verifyToken: token,
    setupToken: token,
    appealToken: token,
    name: fresh,
    visibility: 'public',
    endpointId,
    room,
    userId: friendId,
    event: 'chat',
    data: { text: 'Again and again' },
    category: 'spam',
    text: 'Again and again',
    noticeId: friendId,
    game: 'golf',
    gameId,
    code: procedure.startsWith('games.') ? code : '123456',
    seq: 0,
    move: { type: 'none' },
  };
}
