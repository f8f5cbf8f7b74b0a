import { and, eq, gte, inArray, isNotNull, type SQL } from 'drizzle-orm';
import { MAX_EXACT_TOTAL } from '../../../../shared/limits.ts';
import { categoryOf, RISK_CATEGORIES, type RiskStatus, totalOf } from '../../../../shared/risk.ts';
import type {
  AccountRisk,
  AccountSecurity,
  AtRiskInput,
  AtRiskPage,
  RiskChange,
} from '../../../../shared/schemas/risk.ts';
import { toIso } from '../../../../shared/time.ts';
import type { Outcome } from '../../../core/index.ts';
import { cappedCount, mapPage, type PageRequest, readPage } from '../../../db/paging.ts';
import type { Row } from '../../../db/schema.ts';
import type { Needs } from '../services.ts';
import type { ActingOnUser } from '../users/user-action.ts';
import type { UserRow } from '../users/users.ts';
import {
  FAILURES_TO_LOCK,
  factorsOf,
  lastLockEnd,
  type SignInState,
  statusOf,
} from './sign-in-state.ts';

const SORT_FIELDS = {
  riskScore: 'score',
  failedAttempts: 'failuresInRow',
  lastFailedAttempt: 'lastFailedAt',
} as const;

function auditedPart({
  failedAttempts,
  lockedUntil,
  suspicious,
  flagged,
}: AccountRisk): Record<string, unknown> {
  return { failedAttempts, lockedUntil, suspicious, flagged };
}

function seenTimes({ firstSeenAt, lastSeenAt }: Row<'footprints'>): {
  firstSeenAt: string;
  lastSeenAt: string;
} {
  return { firstSeenAt: toIso(firstSeenAt), lastSeenAt: toIso(lastSeenAt) };
}

/** What admins see of accounts' risk, and do about it. */
export class AtRisk {
  constructor(
    private readonly deps: Needs<
      'db' | 'clock' | 'users' | 'lockout' | 'footprints' | 'addressRefs' | 'secondFactor'
    >,
  ) {}

  async list(input: PageRequest<AtRiskInput>): Promise<AtRiskPage> {
    const { db, lockout } = this.deps;
    const { signInStates: states, users } = db.tables;
    await lockout.rescore(2);
    const field = SORT_FIELDS[input.sortBy];
    const listed = (statuses: RiskStatus[] = []): SQL | undefined =>
      and(
        isNotNull(states.status),
        statuses.length === 0 ? undefined : inArray(states.status, statuses),
        input.minScore ? gte(states.score, input.minScore) : undefined,
      );
    const countOf = async (status: RiskStatus): Promise<number> =>
      input.rowsOnly
        ? 0
        : Math.min(
            MAX_EXACT_TOTAL,
            await cappedCount(
              db.scan,
              db.scan
                .select({ score: states.score })
                .from(states)
                .where(listed([status])),
            ),
          );

    const page = await readPage(db.scan, input, {
      select: () =>
        db.scan
          .select({ state: states, user: { username: users.username, role: users.role } })
          .from(states)
          .innerJoin(users, eq(users.id, states.userId))
          .$dynamic(),
      countFrom: () => db.scan.select({ score: states.score }).from(states).$dynamic(),
      where: listed(input.statuses),
      orderBy: [states[field], states.userId],
      keyOf: ({ state }) => [state[field], state.userId],
      direction: input.sortOrder,
    });
    return {
      ...mapPage(page, ({ state, user }) => this.toRisk(state, user)),
      summary: {
        locked: await countOf('locked'),
        suspicious: await countOf('suspicious'),
        monitoring: await countOf('monitoring'),
      },
    };
  }

  async account(userId: string): Promise<AccountSecurity> {
    const { users, lockout, footprints, addressRefs, secondFactor } = this.deps;
    const user = await users.get(userId);
    return {
      ...this.toRisk(await lockout.stateOf(userId), user),
      totpEnabled: await secondFactor.isEnabled(userId),
      addresses: (await footprints.of(userId, 'address')).map((row) => ({
        ...addressRefs.fields(row.value),
        ...seenTimes(row),
      })),
      devices: (await footprints.of(userId, 'device')).map((row) => ({
        deviceId: row.value,
        ...seenTimes(row),
      })),
    };
  }

  async change(
    { tx, user }: ActingOnUser<unknown>,
    next: (state: SignInState) => SignInState,
  ): Promise<Omit<Outcome<RiskChange>, 'target'>> {
    const [before, after] = await this.deps.lockout.change(tx, user.id, next);
    const previous = this.toRisk(before, user);
    const current = this.toRisk(after, user);
    return {
      state: { old: auditedPart(previous), new: auditedPart(current) },
      result: { previous, current },
    };
  }

  private toRisk(
    state: SignInState,
    { username, role }: Pick<UserRow, 'username' | 'role'>,
  ): AccountRisk {
    const now = this.deps.clock.now();
    const factors = factorsOf(state, now);
    const riskScore = totalOf(factors);
    const category = categoryOf(riskScore);
    const lockEnd = lastLockEnd(state);
    const where = state.lockedUntil > now ? '' : ' at an address of the owner’s';
    return {
      userId: state.userId,
      username,
      role,
      riskScore,
      category,
      advice: RISK_CATEGORIES[category].advice,
      status: statusOf(state, now),
      factors,
      failedAttempts: state.failuresInRow,
      lastFailedAttempt: toIso(state.lastFailedAt || null),
      lockedUntil: lockEnd > now ? toIso(lockEnd) : null,
      lockCause: lockEnd > now ? `${FAILURES_TO_LOCK} failed sign-ins in a row${where}` : null,
      suspicious: state.suspiciousUntil > now,
      flagged: state.flagged,
      lastSignIn:
        state.lastSignInAt === 0
          ? null
          : {
              at: toIso(state.lastSignInAt),
              ...this.deps.addressRefs.fields(state.lastSignInAddress),
            },
    };
  }
}
