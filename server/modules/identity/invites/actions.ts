import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { AppError } from '../../../../shared/errors.ts';
import {
  createdInvite,
  createInviteInput,
  revokeInviteInput,
} from '../../../../shared/schemas/invites.ts';
import { DAY, toIso } from '../../../../shared/time.ts';
import { randomCode } from '../../../base/codes.ts';
import { newId } from '../../../base/ids.ts';
import type { AuditTarget, Inverse } from '../../../core/index.ts';
import { actionsOf, refOf } from '../../../core/index.ts';
import type { Row } from '../../../db/schema.ts';
import type { Services } from '../services.ts';
import { inviteStatus } from './invites.ts';

const CODE_LENGTH = 12;

const action = actionsOf<Services>();

/** The code admits people, so the audit log holds only its first group. */
function inviteTarget(invite: Pick<Row<'invites'>, 'id' | 'code'>): AuditTarget {
  return { type: 'invite', id: invite.id, name: `${invite.code.slice(0, 4)}-…` };
}

/** Revoking is the inverse of making, since players may cite the invite. */
function inverse(revokes: boolean): Inverse<Services> {
  return {
    needs: z.unknown(),
    supersededBy: ['invite.revoke'],
    plan: async ({ db, clock }, { targetId }) => ({
      lost: revokes ? 'Players who have used the invite keep their accounts.' : undefined,
      async apply({ tx }) {
        const { invites } = db.tables;
        const revokedAt = revokes ? clock.now() : null;
        await tx.update(invites).set({ revokedAt }).where(eq(invites.id, targetId));
        return {};
      },
    }),
  };
}

/**
 * `expiresInDays: null` never expires. Codes leave out 0, O, 1, I and L, and may be typed in any
 * case, with spaces and dashes.
 */
export const createInvite = action({
  name: 'invite.create',
  label: 'Invite created',
  undo: inverse(true),
  permission: 'invites.manage',
  procedure: 'invites.create',
  route: ['POST /admin/invites', 'Create an invite'],
  input: createInviteInput.prefault({}),
  output: createdInvite,
  async apply({ db, clock, invites }, { tx, actor, input: { maxUses, expiresInDays, note } }) {
    const createdAt = clock.now();
    const expiresAt = expiresInDays === null ? null : createdAt + expiresInDays * DAY;
    const invite = { id: newId(), code: randomCode(CODE_LENGTH), note, maxUses, expiresAt };
    await tx.insert(db.tables.invites).values({ ...invite, createdAt, createdBy: refOf(actor) });
    return {
      target: inviteTarget(invite),
      state: { old: null, new: { maxUses, expiresAt: toIso(expiresAt) } },
      result: invites.shareable(invite),
    };
  },
});

export const revokeInvite = action({
  name: 'invite.revoke',
  label: 'Invite revoked',
  undo: inverse(false),
  permission: 'invites.manage',
  procedure: 'invites.revoke',
  route: ['POST /admin/invites/:inviteId/revoke', 'Revoke an invite'],
  input: revokeInviteInput,
  async apply({ db, clock }, { tx, input: { inviteId } }) {
    const { invites } = db.tables;
    const [invite] = await tx.select().from(invites).where(eq(invites.id, inviteId));
    if (!invite) throw new AppError('NOT_FOUND', 'There is no invite with this id.');
    const status = inviteStatus(invite, clock.now());
    if (status === 'revoked') throw new AppError('CONFLICT', 'This invite is already revoked.');
    await tx.update(invites).set({ revokedAt: clock.now() }).where(eq(invites.id, inviteId));
    return { target: inviteTarget(invite), state: { old: { status }, new: { status: 'revoked' } } };
  },
});
