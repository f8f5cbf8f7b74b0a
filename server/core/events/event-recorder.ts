import type { AppError, ErrorCode } from '../../../shared/errors.ts';
import {
  EVENTS_TOPIC,
  SECURITY_EVENTS,
  type SecurityEventType,
} from '../../../shared/security-events.ts';
import { SECOND } from '../../../shared/time.ts';
import { bucketOf } from '../../base/addresses.ts';
import { Hook } from '../../base/hook.ts';
import type { NewRow, Tables } from '../../db/schema.ts';
import type { Source } from '../calls/source.ts';
import type { Lifecycle } from '../module.ts';
import type { Needs } from '../services.ts';
import { FoldingWriter } from './folding-writer.ts';
import type { Origin } from './row-shares.ts';

export interface NewEvent {
  type: SecurityEventType;
  message: string;
  /** Whether Gatehouse refused what was tried. */
  blocked?: boolean;
  userId?: string | null;
  source?: Source;
  details?: Record<string, unknown>;
}

type EventRow = NewRow<'securityEvents'>;

const REFUSAL_EVENTS: Partial<Record<ErrorCode, SecurityEventType>> = {
  AUTH_REQUIRED: 'auth_failed',
  AUTH_FAILED: 'auth_failed',
  SESSION_REVOKED: 'auth_failed',
  USER_BANNED: 'connection_rejected',
  CONNECTION_REJECTED: 'connection_rejected',
  ENDPOINT_DISABLED: 'connection_rejected',
  ENDPOINT_NOT_FOUND: 'connection_rejected',
  SUBSCRIPTION_LIMIT_EXCEEDED: 'rate_limit_exceeded',
  PROTOCOL_ERROR: 'connection_rejected',
  CSRF_BLOCKED: 'csrf_blocked',
  PERMISSION_DENIED: 'permission_denied',
  RATE_LIMIT_EXCEEDED: 'rate_limit_exceeded',
  CONCURRENT_LIMIT_EXCEEDED: 'concurrent_limit_exceeded',
};

const ROWS_PER_KEY = 5;
/** Low events are what ordinary play makes, so they get room for a full server coming back. */
const ROWS_PER_HOUR = { low: 20_000, other: 2000 };

function floodMessage({ userId, address }: Origin): string {
  if (userId === null && address === null) return 'A flood from many sources, counted together.';
  return `A flood of events of this ${userId === null ? 'address' : 'account'}, counted together.`;
}

/** A message may quote a client. One character that the database refuses would block its batch. */
function storable(message: string): string {
  return message.toWellFormed().replaceAll('\0', '\uFFFD');
}

/** Records security events. It never throws and never waits: telemetry must not stop a player. */
export class EventRecorder implements Lifecycle {
  private readonly writer: FoldingWriter<Tables['securityEvents'], EventRow>;
  /** Hears each event on the node that records it, folded ones too. It must return at once. */
  readonly onEvent = new Hook<[event: NewEvent]>();

  constructor(private readonly deps: Needs<'db' | 'clock' | 'jobs' | 'log' | 'consoleUpdates'>) {
    this.writer = new FoldingWriter(deps, deps.db.tables.securityEvents);
  }

  /** Rows that wait to be stored. */
  get pending(): number {
    return this.writer.pending;
  }

  record(event: NewEvent): void {
    this.store(event);
    for (const listener of this.onEvent.handlers) {
      try {
        listener(event);
      } catch (err) {
        this.deps.log.error({ err }, 'A listener for security events failed');
      }
    }
  }

  private store({
    type,
    message,
    blocked = false,
    userId = null,
    source,
    details,
  }: NewEvent): void {
    const { severity } = SECURITY_EVENTS[type];
    const createdAt = this.deps.clock.now();
    const row = this.writer.add({
      key: `${type} ${userId} ${source?.address} ${source?.route} ${details?.code} ${details?.room}`,
      userId,
      address: source?.address ?? null,
      rowsPerKey: ROWS_PER_KEY,
      group: userId === null ? `${type} by strangers` : type,
      rowsPerHour: severity === 'low' ? ROWS_PER_HOUR.low : ROWS_PER_HOUR.other,
      // Spelled out, because spreading the source here was a visible part of each admission's cost.
      row: () => ({
        createdAt,
        type,
        blocked,
        count: 1,
        message: storable(message),
        userId,
        details,
        route: source?.route,
        connectionId: source?.connectionId,
        address: source?.address,
        userAgent: source?.userAgent,
        network: source && bucketOf(source.address),
      }),
      floodRow: (origin) => ({
        createdAt,
        type,
        blocked,
        count: 1,
        message: floodMessage(origin),
        userId: origin.userId,
        address: origin.address,
        network: origin.address && bucketOf(origin.address),
      }),
    });
    if (row === null || severity === 'low') return;
    this.deps.log.warn(
      {
        component: 'security',
        event: type,
        severity,
        blocked,
        ipAddress: row.address ?? null,
        userId: row.userId ?? null,
        route: row.route,
      },
      row.message,
    );
  }

  /** Records a refusal under the type that its code belongs to, if it has one. */
  refused(error: AppError, source: Source, userId: string | null): void {
    const type = REFUSAL_EVENTS[error.code];
    if (type === undefined) return;
    const { code, message, details } = error;
    this.record({
      type,
      message,
      blocked: true,
      userId,
      source,
      details: { ...details, code, appealToken: undefined },
    });
  }

  async flush(): Promise<void> {
    const anyNew = this.writer.pending > 0;
    await this.writer.flush();
    if (anyNew) this.deps.consoleUpdates.trickle(EVENTS_TOPIC);
  }

  start(): void {
    this.deps.jobs.every('write security events', SECOND, () => this.flush());
  }

  stop(): Promise<void> {
    return this.flush();
  }
}
