import type { CreatedInvite, CreateInviteInput } from '../../../shared/schemas/invites.ts';
import { createInvite, revokeInvite } from '../../modules/identity/index.ts';
import type { Services } from '../../modules/index.ts';
import { signUp } from './accounts.ts';
import type { Cast } from './cast.ts';
import type { Chapter, Moment } from './chapter.ts';

interface Story extends CreateInviteInput {
  daysAgo: number;
  guests: string[];
  revokedFor?: string;
}

/** One of each status: used up, expired, revoked, and active with and without an expiry. */
const STORIES: Story[] = [
  {
    note: 'Playtesters',
    daysAgo: 28,
    maxUses: 2,
    expiresInDays: 7,
    guests: ['BugHunter', '試験官'],
  },
  { note: 'Weekend event', daysAgo: 20, maxUses: 50, expiresInDays: 3, guests: ['late_entry'] },
  {
    note: 'Stream giveaway',
    daysAgo: 12,
    maxUses: 100,
    expiresInDays: 30,
    guests: ['ChatLurker'],
    revokedFor: 'The code was posted on a public forum',
  },
  {
    note: 'Chess club',
    daysAgo: 9,
    maxUses: 25,
    expiresInDays: null,
    guests: ['Ладья', 'en.passant'],
  },
  { note: 'Press', daysAgo: 1, maxUses: 5, expiresInDays: 7, guests: [] },
];

function tell(services: Services, cast: Cast, story: Story): Moment[] {
  const { daysAgo, guests, revokedFor: reason } = story;
  let invite: Pick<CreatedInvite, 'id' | 'code'> = { id: '', code: '' };
  const creation: Moment = {
    daysAgo,
    async happen(): Promise<void> {
      invite = await createInvite.run(services, cast.actor(cast.admin), story);
    },
  };
  const signUps = guests.map((name, index) =>
    signUp(services, cast.character(name, daysAgo - 0.2 * (index + 1)), () => invite.code),
  );
  const revocation: Moment = {
    daysAgo: daysAgo - 1,
    happen: () =>
      revokeInvite.run(services, cast.actor(cast.admin), { inviteId: invite.id, reason }),
  };
  return [creation, ...signUps, ...(reason ? [revocation] : [])];
}

export const invites: Chapter = {
  past: (services, cast) => STORIES.flatMap((story) => tell(services, cast, story)),
};
