import type { Services } from '../../modules/index.ts';
import type { Sender } from '../http-client.ts';
import { userId } from './rows.ts';

export type Staff = Record<'admin' | 'moderator', Sender>;

export const MODERATOR = 5;

export async function signInStaff({ db, users, logins }: Services): Promise<Staff> {
  const signIn = (n: number): Promise<Sender> =>
    db.write(async (tx) => ({
      token: (await logins.open(tx, await users.lock(tx, userId(n)), 'game', null)).token,
    }));
  return { admin: await signIn(0), moderator: await signIn(MODERATOR) };
}
