import {
  type RiskFactor,
  type RiskStatus,
  scoreFactors,
  totalOf,
} from '../../../../shared/risk.ts';
import { DAY, MINUTE } from '../../../../shared/time.ts';
import type { Row } from '../../../db/schema.ts';

/** The rules of lockout, as pure functions of one account's state. */
export type SignInState = Row<'signInStates'>;

export const FAILURES_TO_LOCK = 5;
const FAILURES_TO_MARK = 3;
const LOCK_MS = 15 * MINUTE;
const MARK_MS = DAY;
const KNOWN_ADDRESSES = 10;
const FAILURE_WINDOW_MS = DAY;
const ADDRESS_WINDOW_MS = 7 * DAY;
/** Well past the score's top steps, so that the counts shown are usually whole. */
const REMEMBERED = { failures: 50, addresses: 25 };

export function cleanState(userId: string): SignInState {
  return {
    userId,
    failuresInRow: 0,
    failuresTowardLock: 0,
    lastFailedAt: 0,
    lockedUntil: 0,
    suspiciousUntil: 0,
    flagged: false,
    failureTimes: [],
    attemptAddresses: [],
    knownAddresses: [],
    lastSignInAt: 0,
    lastSignInAddress: null,
    score: 0,
    status: null,
    rescoreAt: null,
  };
}

/** Until when sign-in from this address is refused: a known one is held to its own lock alone. */
export function lockedUntilFor(state: SignInState, bucket: string): number {
  return (state.knownAddresses.find((known) => known.bucket === bucket) ?? state).lockedUntil;
}

/** Of the account's own lock and those at its known addresses. */
export function lastLockEnd({ lockedUntil, knownAddresses }: SignInState): number {
  return Math.max(lockedUntil, ...knownAddresses.map((known) => known.lockedUntil));
}

/** One more failure against an allowance. During a lock it neither extends it nor counts toward the next. */
function spend(failures: number, lockedUntil: number, now: number): [number, number] {
  if (lockedUntil > now) return [failures, lockedUntil];
  return failures + 1 < FAILURES_TO_LOCK ? [failures + 1, lockedUntil] : [0, now + LOCK_MS];
}

function withAttempt(state: SignInState, bucket: string, now: number): SignInState {
  const others = state.attemptAddresses.filter(
    (other) => other.bucket !== bucket && other.at > now - ADDRESS_WINDOW_MS,
  );
  return {
    ...state,
    attemptAddresses: [{ bucket, at: now }, ...others].slice(0, REMEMBERED.addresses),
  };
}

export function afterFailure(state: SignInState, bucket: string, now: number): SignInState {
  const failuresInRow = state.failuresInRow + 1;
  const [failuresTowardLock, lockedUntil] = spend(state.failuresTowardLock, state.lockedUntil, now);
  return {
    ...withAttempt(state, bucket, now),
    failuresInRow,
    failuresTowardLock,
    lockedUntil,
    lastFailedAt: now,
    suspiciousUntil: failuresInRow >= FAILURES_TO_MARK ? now + MARK_MS : state.suspiciousUntil,
    failureTimes: [now, ...state.failureTimes].slice(0, REMEMBERED.failures),
    knownAddresses: state.knownAddresses.map((known) => {
      if (known.bucket !== bucket) return known;
      const [failures, until] = spend(known.failures, known.lockedUntil, now);
      return { bucket, failures, lockedUntil: until };
    }),
  };
}

/** The account's lock stands, for strangers. */
export function afterSuccess(
  state: SignInState,
  address: string,
  bucket: string,
  now: number,
): SignInState {
  const others = state.knownAddresses.filter((known) => known.bucket !== bucket);
  return {
    ...withAttempt(state, bucket, now),
    failuresInRow: 0,
    failuresTowardLock: 0,
    knownAddresses: [{ bucket, failures: 0, lockedUntil: 0 }, ...others].slice(0, KNOWN_ADDRESSES),
    lastSignInAt: now,
    lastSignInAddress: address,
  };
}

export function withoutAttempts(state: SignInState): SignInState {
  const knownAddresses = state.knownAddresses.map((known) => ({ ...known, failures: 0 }));
  return { ...state, failuresInRow: 0, failuresTowardLock: 0, knownAddresses };
}

/** A flag from staff stays. */
export function unlocked(state: SignInState): SignInState {
  const knownAddresses = state.knownAddresses.map(({ bucket }) => ({
    bucket,
    failures: 0,
    lockedUntil: 0,
  }));
  return { ...withoutAttempts(state), lockedUntil: 0, suspiciousUntil: 0, knownAddresses };
}

export function factorsOf(state: SignInState, now: number): RiskFactor[] {
  return scoreFactors({
    failuresInRow: state.failuresInRow,
    locked: Number(lastLockEnd(state) > now),
    suspicious: Number(state.flagged || state.suspiciousUntil > now),
    addresses: state.attemptAddresses.filter(({ at }) => at + ADDRESS_WINDOW_MS > now).length,
    recentFailures: state.failureTimes.filter((at) => at + FAILURE_WINDOW_MS > now).length,
  });
}

export function statusOf(state: SignInState, now: number): RiskStatus | null {
  if (lastLockEnd(state) > now) return 'locked';
  if (state.flagged || state.suspiciousUntil > now) return 'suspicious';
  return state.failuresInRow > 0 ? 'monitoring' : null;
}

/** Fills in the stored score and status, and the first moment at which time alone changes them. */
export function scored(state: SignInState, now: number): SignInState {
  const score = totalOf(factorsOf(state, now));
  const status = statusOf(state, now);
  if (status === null) return { ...state, score, status, rescoreAt: null };
  const rescoreAt = [
    lastLockEnd(state),
    state.suspiciousUntil,
    ...state.failureTimes.map((at) => at + FAILURE_WINDOW_MS),
    ...state.attemptAddresses.map(({ at }) => at + ADDRESS_WINDOW_MS),
  ]
    .filter((at) => at > now)
    .sort((a, b) => a - b)
    .find((at) => statusOf(state, at) !== status || totalOf(factorsOf(state, at)) !== score);
  return { ...state, score, status, rescoreAt: rescoreAt ?? null };
}
