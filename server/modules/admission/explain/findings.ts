import type { Blocker, Rule, RuleCounter } from '../../../../shared/schemas/explain.ts';
import { toIso } from '../../../../shared/time.ts';
import { parseRange } from '../../../base/addresses.ts';
import type { Reading } from '../../../core/index.ts';

const STOPS: Record<Rule, Blocker['stops']> = {
  addressBan: 'everything',
  userBan: 'everything',
  erased: 'everything',
  autoBan: 'socket',
  connectsPerAddress: 'socket',
  connectsPerUser: 'socket',
  socketsPerUser: 'socket',
  maxSockets: 'socket',
  fairShare: 'excess',
  publishBytesPerSecond: 'excess',
  lockout: 'signIn',
  passwordReset: 'signIn',
  failedSignInsPerAddress: 'signIn',
  signUpsPerAddress: 'signUp',
};

export interface Findings {
  blockers: Blocker[];
  counters: RuleCounter[];
}

export function findingsOf(
  readings: Reading[],
  where: Pick<Blocker, 'address' | 'addressRef'>,
): Findings {
  const findings: Findings = { blockers: [], counters: [] };
  for (const { rule, refusal, until, usage, banId = null } of readings) {
    if (usage) findings.counters.push({ rule, ...usage, resetsAt: toIso(until), ...where });
    if (refusal === null) continue;
    findings.blockers.push({
      rule,
      code: refusal.code,
      message: refusal.message,
      stops: STOPS[rule],
      until: toIso(until),
      counter: usage?.count ?? null,
      limit: usage?.limit ?? null,
      banId,
      ...where,
    });
  }
  return findings;
}

export function merged(parts: Findings[]): Findings {
  return {
    blockers: parts.flatMap(({ blockers }) => blockers),
    counters: parts.flatMap(({ counters }) => counters),
  };
}

/** Rules take an address. Where only its IPv6 /64 is known, the first one stands for it. */
export function addressIn(addressOrRange: string): string {
  return parseRange(addressOrRange)?.network ?? addressOrRange;
}
