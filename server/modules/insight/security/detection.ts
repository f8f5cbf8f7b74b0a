import { AUTH_FAILURE_TYPES } from '../../../../shared/security-events.ts';
import { HOUR, MINUTE, SECOND } from '../../../../shared/time.ts';
import { bucketOf } from '../../../base/addresses.ts';
import type { Counter } from '../../../cluster/cluster.ts';
import type { Lifecycle, NewEvent } from '../../../core/index.ts';
import type { Needs } from '../services.ts';

interface Detector {
  name: string;
  threshold: number;
  windowMs: number;
  /** Follows the threshold in the message. */
  what: string;
  /** Whether the finding is about the account, and not only about an address. */
  blamesUser: boolean;
  /** Whom the event counts against, if it counts. */
  subjectOf(event: NewEvent): string | null;
}

/** A page asks this to learn whether it must show the sign-in form. */
function isSignedOutVisit({ source, details }: NewEvent): boolean {
  return source?.route === 'auth.me' && details?.code === 'AUTH_REQUIRED';
}

function isConnection({ type, details }: NewEvent): boolean {
  return type === 'auth_success' ? !details?.console : details?.limit === 'connectsPerUser';
}

const DETECTORS: Detector[] = [
  {
    name: 'auth_failures',
    threshold: 10,
    windowMs: HOUR,
    what: 'authentication failures from one address within an hour',
    blamesUser: false,
    subjectOf: (event) =>
      event.source && AUTH_FAILURE_TYPES.includes(event.type) && !isSignedOutVisit(event)
        ? bucketOf(event.source.address)
        : null,
  },
  {
    name: 'denials',
    threshold: 20,
    windowMs: HOUR,
    what: 'denied permissions for one account within an hour',
    blamesUser: true,
    subjectOf: ({ type, userId }) => (type === 'permission_denied' ? (userId ?? null) : null),
  },
  {
    name: 'reconnects',
    threshold: 5,
    windowMs: MINUTE,
    what: 'connections by one account from one address within a minute',
    blamesUser: true,
    subjectOf: (event) =>
      event.source && event.userId && isConnection(event)
        ? `${event.userId} ${bucketOf(event.source.address)} ${event.source.route}`
        : null,
  },
];

/** Raises one `suspicious_activity` for each episode, whichever nodes saw its events. */
export class Detection implements Lifecycle {
  /** Under a flood, an episode's mark is renewed once a second instead of once an event. */
  private readonly justMarked = new Set<string>();

  constructor(private readonly deps: Needs<'cluster' | 'events' | 'jobs'>) {
    deps.events.onEvent.add((event) => this.count(event));
  }

  start(): void {
    this.deps.jobs.every('renew episodes', SECOND, () => this.justMarked.clear());
  }

  private count(event: NewEvent): void {
    const { cluster, jobs } = this.deps;
    for (const detector of DETECTORS) {
      const subject = detector.subjectOf(event);
      if (subject === null) continue;
      const key = `${detector.name}:${subject}`;
      void cluster.limiter.hit(key, detector.windowMs).then((counter) => {
        if (counter.count >= detector.threshold)
          void jobs.run('detect', () => this.overThreshold(detector, key, counter, event));
      });
    }
  }

  /**
   * An event at or over the threshold leaves a mark that lasts one window, under the number of its
   * own counting window. Exactly one event in the cluster reaches the threshold, and it begins an
   * episode unless an earlier window's mark still stands. It never reads a mark that its rivals write.
   */
  private async overThreshold(
    { name, threshold, windowMs, what, blamesUser }: Detector,
    key: string,
    { count, resetAt }: Counter,
    { userId, source }: NewEvent,
  ): Promise<void> {
    const { limiter } = this.deps.cluster;
    const markOf = (windowsAgo: number): string =>
      `episode:${key} ${Math.floor(resetAt / windowMs) - windowsAgo}`;

    if (count === threshold) {
      const earlier = await Promise.all([limiter.peek(markOf(1)), limiter.peek(markOf(2))]);
      if (earlier.every((mark) => mark === null)) {
        this.deps.events.record({
          type: 'suspicious_activity',
          message: `${threshold} ${what}.`,
          userId: blamesUser ? userId : null,
          source,
          details: { detector: name, threshold, windowSeconds: windowMs / SECOND },
        });
      }
    }
    const mark = markOf(0);
    if (this.justMarked.has(mark)) return;
    this.justMarked.add(mark);
    await limiter.clear(mark);
    await limiter.hit(mark, windowMs);
  }
}
