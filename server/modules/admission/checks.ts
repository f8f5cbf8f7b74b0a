import { AppError } from '../../../shared/errors.ts';
import type { PresentSocket } from '../../cluster/cluster.ts';
import type { Reading } from '../../core/index.ts';
import type { BanFacts, UserWithBan } from '../identity/index.ts';
import { bannedError } from '../identity/index.ts';
import type { Needs } from './services.ts';

/** A socket that asks to be let in, as the gateway shows it to the checks. */
export interface Attempt {
  address: string;
  /** A console's tab. Staff skip the limit on attempts. */
  isConsole: boolean;
  pass: string | null;
  /** The user of `pass`, once it has been found valid. */
  passUserId: string | null;
  /** Reads the login, or throws. It gives the seat to take, or `null` if the client has left. */
  logIn(): Promise<PresentSocket | null>;
  seat: PresentSocket | null;
  isStaff: boolean;
}

/** Whom a check is about. A socket's address is known at once, and its user once it shows a token. */
export interface Subjects {
  address: string;
  user: UserWithBan;
}

interface Check<About extends keyof Subjects> {
  about: About;
  /** Counts the attempt, and throws if it is refused. */
  enforce(deps: Deps, attempt: Attempt): void | Promise<void>;
  /** What `enforce` would do next with a good login and no pass. It counts nothing. */
  read(deps: Deps, subject: Subjects[About]): Reading[] | Promise<Reading[]>;
}

type Deps = Needs<'clock' | 'addressBans' | 'addressLimits' | 'passes' | 'connections'>;

export function banReading(ban: BanFacts, now: number): Reading {
  return { rule: 'userBan', refusal: bannedError(ban, now), until: ban.expiresAt, banId: ban.id };
}

/** In the order of admission. */
const CHECKS: (Check<'address'> | Check<'user'>)[] = [
  {
    about: 'address',
    enforce: ({ addressBans }, { address }) => addressBans.requireUnbanned(address),
    read({ addressBans }, address): Reading[] {
      const [ban] = addressBans.covering(address);
      if (ban === undefined) return [];
      const until = ban.expiresAt === null ? null : Date.parse(ban.expiresAt);
      return [{ rule: 'addressBan', refusal: addressBans.refusal(address), until, banId: ban.id }];
    },
  },
  {
    about: 'address',
    async enforce({ passes, addressLimits }, attempt): Promise<void> {
      const { address, pass, isConsole } = attempt;
      if (isConsole) return;
      const use = pass === null ? null : await passes.redeem(pass, address);
      attempt.passUserId = use?.userId ?? null;
      if (!use?.honoured) await addressLimits.admitSocket(address);
    },
    read: ({ addressLimits }, address) => addressLimits.readSocket(address),
  },
  {
    about: 'user',
    async enforce(_deps, attempt): Promise<void> {
      attempt.seat = await attempt.logIn();
    },
    read({ clock }, { user, ban }): Reading[] {
      if (ban) return [banReading(ban, clock.now())];
      const refusal = new AppError('SESSION_REVOKED', 'This account has been erased.');
      return user.erasedAt === null ? [] : [{ rule: 'erased', refusal, until: null }];
    },
  },
  {
    about: 'user',
    enforce: ({ connections }, { seat, isStaff }) =>
      seat ? connections.seat(seat, isStaff) : undefined,
    read: ({ connections }, { user }) => connections.read(user.id),
  },
];

/** The gateway enforces the checks. `security.explain` and `service.check` read the same ones. */
export class AdmissionChecks {
  constructor(private readonly deps: Deps) {}

  async enforce(about: keyof Subjects, attempt: Attempt): Promise<void> {
    for (const check of CHECKS) if (check.about === about) await check.enforce(this.deps, attempt);
  }

  async read<About extends keyof Subjects>(
    about: About,
    subject: Subjects[About],
  ): Promise<Reading[]> {
    const checks = CHECKS.filter((check) => check.about === about) as Check<About>[];
    return (await Promise.all(checks.map((check) => check.read(this.deps, subject)))).flat();
  }
}
