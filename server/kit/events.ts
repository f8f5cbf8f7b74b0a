import type { Admission } from '../../shared/schemas/service.ts';
import type { Dropped } from './outbox.ts';

type FullBlocker = Admission['blockers'][number];

/** Gatehouse's own answers have the other fields too. */
export type Blocker = Pick<FullBlocker, 'code' | 'message' | 'until' | 'appealUrl'> &
  Partial<FullBlocker>;

export interface Admitted extends Omit<Admission, 'blockers'> {
  blockers: Blocker[];
  /** Gatehouse was down, and the local copy decided. `user` is then `null`. */
  offline: boolean;
}

export interface Removal {
  externalId: string;
  code: 'USER_BANNED' | 'KICKED' | 'CONNECTION_REJECTED';
  reason: string;
  until: string | null;
  appealUrl?: string;
}

export interface PlayerNotice {
  externalId: string;
  kind: 'warn' | 'rename' | 'mute' | 'unmute';
  reason: string | null;
  /** A warning or a rename comes again at each admission, until `acknowledge` gets this. */
  noticeId?: string;
  /** The new name. */
  username?: string;
  expiresAt?: string | null;
  appealUrl?: string;
}

export interface GateEvents {
  /**
   * Put this player out. They are banned, kicked or erased, or their address is banned, and `code`
   * is `USER_BANNED`, `KICKED` or `CONNECTION_REJECTED`.
   */
  remove: Removal;
  /**
   * A player is warned, renamed, muted or unmuted. Pass a `noticeId` to `acknowledge` once they
   * have seen it.
   */
  notice: PlayerNotice;
  /** Staff have removed these lines, which are named by the `id` that `screen` returned. */
  chatRemoved: { room: string; messageIds: string[] };
  /**
   * Gatehouse has been lost, or is back. A revoked key counts as an outage, and `error` says so.
   */
  status: { up: boolean; error: Error | null };
  /**
   * A line or a report will never arrive: the queue was full, Gatehouse refused it, or you closed
   * the kit.
   */
  dropped: Dropped;
}

/** What the adapters send to a player's client. */
export interface ClientEvents {
  /** It says why their line was not sent. */
  'gatehouse:blocked': { message?: string };
  /** A warning counts as acknowledged once this is sent. */
  'gatehouse:notice': Omit<PlayerNotice, 'externalId' | 'noticeId'>;
  /** It comes just before the connection is closed. */
  'gatehouse:removed': Omit<Removal, 'externalId'>;
  /** `error` is `null` if their report was taken. */
  'gatehouse:reported': { error: string | null };
}
