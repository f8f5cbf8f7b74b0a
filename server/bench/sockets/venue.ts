import { cpSync } from 'node:fs';
import type { Environment } from '../../base/config.ts';
import { type Crowd, offline, signUpCrowd } from '../crowd.ts';
import { progress } from '../figures.ts';
import { call, type Sender } from '../http-client.ts';
import { Measured } from '../measured.ts';
import { sqliteStorage } from '../scratch.ts';
import { ROOM_SIZE, roomOf } from './protocols.ts';

export const SOCKETS = 10_000;
/** Further players, who connect and leave first so that the code is compiled when it is measured. */
const WARM_UP = 2000;
export const IN_ROOMS = 2000;

export interface Venue extends Crowd {
  env: Environment;
}

export function turnRulesOn(url: string, admin: Sender): Promise<unknown> {
  return call(url, admin, 'rules.applyPreset', { preset: 'recommended', mode: 'enforce' });
}

/** Accounts for every socket, rooms for the first of them, and the recommended rules. */
export async function prepareVenue(env: Environment): Promise<Venue> {
  const venue = await populate(env);
  const server = await Measured.gatehouse(env);
  await turnRulesOn(server.url, venue.admin);
  await server.stop();
  return venue;
}

function populate(env: Environment): Promise<Venue> {
  progress(`Making ${SOCKETS + WARM_UP} accounts…`);
  return offline(env, async (services) => {
    const crowd = await signUpCrowd(services, SOCKETS + WARM_UP);
    const { db, clock } = services;
    const members = crowd.players
      .slice(0, IN_ROOMS)
      .map(({ id }, index) => ({ room: roomOf(index), userId: id, joinedAt: clock.now() }));
    const owners = members.filter((_, index) => index % ROOM_SIZE === 0);
    await db.write(async (tx) => {
      await tx.insertMany(
        db.tables.rooms,
        owners.map(({ room, userId, joinedAt }) => ({
          room,
          ownerId: userId,
          visibility: 'private' as const,
          createdAt: joinedAt,
        })),
      );
      await tx.insertMany(db.tables.roomMembers, members);
    });
    return { ...crowd, env };
  });
}

/** A SQLite venue as it was prepared, for one round. */
export function copyOf(venue: Venue): Venue {
  const env = sqliteStorage();
  cpSync(String(venue.env.GATEHOUSE_DATA_DIR), String(env.GATEHOUSE_DATA_DIR), { recursive: true });
  return { ...venue, env };
}
