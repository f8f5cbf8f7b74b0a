import type { Scope } from './permissions.ts';

/** For the console and the reference. */
export const SCOPE_ALLOWS: Record<Scope, string> = {
  check: 'Ask whether a player or an address may play.',
  tokens: 'Sign in players whom your backend has authenticated, and create their accounts.',
  publish: 'Send events to any room, and manage rooms that keys made.',
  moderate: 'Ban, kick, mute and warn players, and take the other actions of a moderator.',
  server:
    'Moderate a game that runs on your own servers: admit players, follow bans, send chat and reports.',
  read: 'See what a moderator sees, the ban log and metrics.',
};
