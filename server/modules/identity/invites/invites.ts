import { and, desc, eq, gt, isNull, lt, or, type SQL, sql } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import type { Page, UserRef } from '../../../../shared/schemas/common.ts';
import type {
  CreatedInvite,
  Invite,
  ListInvitesInput,
} from '../../../../shared/schemas/invites.ts';
import { toIso } from '../../../../shared/time.ts';
import type { InviteStatus } from '../../../../shared/vocabulary.ts';
import { groupCode, normalizeCode } from '../../../base/codes.ts';
import type { Reader, Transaction } from '../../../db/database.ts';
import { equalsIfGiven, madeBy, readPage } from '../../../db/paging.ts';
import type { Row } from '../../../db/schema.ts';
import type { Needs } from '../services.ts';

type InviteRow = Row<'invites'>;

const JOINED_SHOWN = 10;

const REFUSALS: Record<InviteStatus, string> = {
  active: 'This invite code cannot be used.',
  used_up: 'This invite code has been used up.',
  expired: 'This invite code has expired.',
  revoked: 'This invite code was revoked.',
};

export function inviteStatus(invite: InviteRow, now: number): InviteStatus {
  if (invite.revokedAt !== null) return 'revoked';
  if (invite.useCount >= invite.maxUses) return 'used_up';
  return invite.expiresAt !== null && invite.expiresAt <= now ? 'expired' : 'active';
}

export class Invites {
  constructor(private readonly deps: Needs<'db' | 'clock' | 'site' | 'actorNames'>) {}

  async list(input: ListInvitesInput): Promise<Page<Invite>> {
    const { db, clock, actorNames } = this.deps;
    const { invites } = db.tables;
    const now = clock.now();
    const page = await readPage(db.scan, input, {
      select: () => db.scan.select().from(invites).$dynamic(),
      countFrom: () => db.scan.select({ id: invites.id }).from(invites).$dynamic(),
      where: and(
        input.includeInactive ? undefined : this.usable(now),
        equalsIfGiven(invites.id, input.inviteId),
        madeBy(invites.createdBy, input.createdBy),
        equalsIfGiven(invites.code, input.code && normalizeCode(input.code)),
      ),
      orderBy: [invites.createdAt, invites.id],
      keyOf: (invite) => [invite.createdAt, invite.id],
    });
    const named = await actorNames.lookUp(page.items.map((invite) => invite.createdBy));
    const joined = await this.joinedBy(page.items.filter(({ useCount }) => useCount > 0));
    const items = page.items.map((invite) => ({
      ...this.shareable(invite),
      status: inviteStatus(invite, now),
      note: invite.note,
      maxUses: invite.maxUses,
      useCount: invite.useCount,
      createdAt: toIso(invite.createdAt),
      createdBy: named(invite.createdBy),
      expiresAt: toIso(invite.expiresAt),
      revokedAt: toIso(invite.revokedAt),
      joined: joined.filter(({ inviteId }) => inviteId === invite.id).map(({ user }) => user),
    }));
    return { ...page, items };
  }

  async requireUsable(typedCode: string, from: Reader = this.deps.db.read): Promise<void> {
    const { invites } = this.deps.db.tables;
    const [invite] = await from
      .select()
      .from(invites)
      .where(eq(invites.code, normalizeCode(typedCode)));
    if (!invite)
      throw new AppError(
        'INVITE_INVALID',
        'There is no such invite code. Check it for typing mistakes.',
      );
    const status = inviteStatus(invite, this.deps.clock.now());
    if (status !== 'active') throw new AppError('INVITE_INVALID', REFUSALS[status], { status });
  }

  /** Takes one use, in the transaction that makes the account. Returns the invite's id. */
  async redeem(tx: Transaction, typedCode: string): Promise<string> {
    const { invites } = this.deps.db.tables;
    const [invite] = await tx
      .update(invites)
      .set({ useCount: sql`${invites.useCount} + 1` })
      .where(and(eq(invites.code, normalizeCode(typedCode)), this.usable(this.deps.clock.now())))
      .returning({ id: invites.id });
    if (invite) return invite.id;
    await this.requireUsable(typedCode, tx);
    throw new AppError('INVITE_INVALID', REFUSALS.active);
  }

  async usableIdsBy(tx: Transaction, userId: string): Promise<string[]> {
    const { invites } = this.deps.db.tables;
    const own = and(madeBy(invites.createdBy, userId), this.usable(this.deps.clock.now()));
    return (await tx.select({ id: invites.id }).from(invites).where(own)).map(({ id }) => id);
  }

  private usable(now: number): SQL | undefined {
    const { invites } = this.deps.db.tables;
    return and(
      isNull(invites.revokedAt),
      lt(invites.useCount, invites.maxUses),
      or(isNull(invites.expiresAt), gt(invites.expiresAt, now)),
    );
  }

  shareable({ id, code }: Pick<InviteRow, 'id' | 'code'>): CreatedInvite {
    return {
      id,
      code: groupCode(code),
      url: this.deps.site.link('/play/sign-up', groupCode(code)),
    };
  }

  /** The latest players of each invite, newest first, in one query. */
  private async joinedBy(
    invites: InviteRow[],
  ): Promise<{ inviteId: string | null; user: UserRef }[]> {
    if (invites.length === 0) return [];
    const { scan, tables } = this.deps.db;
    const { users } = tables;
    const latest = invites.map(
      ({ id }) => sql`select seq from (
        select seq from ${users} where invite_id = ${id} order by seq desc limit ${JOINED_SHOWN}) as latest`,
    );
    return scan
      .select({ inviteId: users.inviteId, user: { id: users.id, username: users.username } })
      .from(users)
      .where(sql`${users.seq} in (${sql.join(latest, sql` union all `)})`)
      .orderBy(desc(users.seq));
  }
}
