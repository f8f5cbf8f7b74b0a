import { SECOND } from '../../../../shared/time.ts';
import { VERSION } from '../../../base/paths.ts';
import { Timings } from '../../../base/timings.ts';
import type { Lifecycle } from '../../../core/index.ts';
import type { Services } from '../services.ts';
import { by, Collectors, only } from './collectors.ts';

/** Short enough that no stall of 25 ms fits between two samples. */
const LAG_SAMPLE_MS = 20;

/** This node's figures, for Prometheus. */
export class Metrics implements Lifecycle {
  private readonly collectors = new Collectors();
  private readonly lag = new Timings();
  private lagTimer: NodeJS.Timeout | undefined;

  constructor(private readonly deps: Services) {
    this.describeGateway();
    this.describeStorage();
    this.describeProcess();
  }

  /** On real time, whatever clock the node was given: it is the real loop that is measured. */
  start(): void {
    let last = performance.now();
    this.lagTimer = setInterval(() => {
      const now = performance.now();
      this.lag.add(now - last - LAG_SAMPLE_MS);
      last = now;
    }, LAG_SAMPLE_MS).unref();
  }

  async stop(): Promise<void> {
    clearInterval(this.lagTimer);
  }

  async scrape(): Promise<{ contentType: string; text: string }> {
    const { registry } = this.collectors;
    return { contentType: registry.contentType, text: await registry.metrics() };
  }

  private describeGateway(): void {
    const { collectors } = this;
    const { sockets, admissions, closes, frames, banLatency } = this.deps.traffic;
    collectors.gauge(
      'gatehouse_sockets',
      'Open sockets. Those that are admitting have had no welcome yet.',
      ['kind'],
      () => by('kind', sockets),
    );
    collectors.counter(
      'gatehouse_admissions_total',
      'Finished admissions. An abandoned one ended before any answer.',
      ['outcome'],
      () => by('outcome', admissions),
    );
    collectors.counter(
      'gatehouse_closes_total',
      'Closes of admitted sockets. Timeouts and oversize frames count as left.',
      ['reason'],
      () => by('reason', closes),
    );
    collectors.counter(
      'gatehouse_frames_total',
      'Frames received and sent, without pings. A broadcast counts once for each recipient.',
      ['direction'],
      () => by('direction', frames),
    );
    collectors.counter(
      'gatehouse_held_back_total',
      'Calls, frames and sockets held back for the sake of others.',
      ['limit'],
      () => by('limit', this.deps.heldBack.counts),
    );
    collectors.histogram(
      'gatehouse_ban_latency_seconds',
      "From a ban's time, taken inside its transaction, to the close of each of its sockets, in whole milliseconds. Across nodes it includes the difference between their clocks.",
      by('kind', banLatency),
    );
  }

  private describeStorage(): void {
    const { collectors } = this;
    const { db, cluster, config } = this.deps;
    collectors.histogram(
      'gatehouse_query_duration_seconds',
      'The time of statements and commits. On PostgreSQL, reads include the wait for a connection.',
      by('connection', db.queryTimes),
    );
    collectors.gauge(
      'gatehouse_queue_depth',
      'Items waiting. All nodes share mail and webhooks, so take the maximum of those.',
      ['queue'],
      async () => by('queue', await this.queueDepths()),
    );
    if (config.redisUrl === null) return;
    collectors.gauge(
      'gatehouse_redis_up',
      'Whether this node reaches Redis. It is absent without Redis.',
      [],
      async () => only(Number((await cluster.status()).redis === 'up')),
    );
  }

  private async queueDepths(): Promise<Record<string, number>> {
    const { events, signInAttempts, hasher, mailQueue, webhookQueue } = this.deps;
    return {
      calls: this.deps.fairShares.waiting,
      security_events: events.pending,
      sign_in_attempts: signInAttempts.pending,
      password_hashing: hasher.waiting,
      mail: await mailQueue.depth(),
      webhooks: await webhookQueue.depth(),
    };
  }

  /** prom-client's default metrics start observers that cannot be stopped. */
  private describeProcess(): void {
    const { collectors } = this;
    collectors.histogram(
      'gatehouse_event_loop_lag_seconds',
      `How late a timer of ${LAG_SAMPLE_MS} ms fired.`,
      only(this.lag),
    );
    collectors.gauge(
      'gatehouse_build_info',
      'Always 1, with the running version as a label.',
      ['version'],
      () => by('version', { [VERSION]: 1 }),
    );
    collectors.counter('process_cpu_seconds_total', 'User and system CPU time.', [], () => {
      const { user, system } = process.cpuUsage();
      return only((user + system) / 1e6);
    });
    collectors.gauge('process_resident_memory_bytes', 'Resident memory.', [], () =>
      only(process.memoryUsage.rss()),
    );
    collectors.gauge('nodejs_heap_size_used_bytes', 'JavaScript heap in use.', [], () =>
      only(process.memoryUsage().heapUsed),
    );
    collectors.gauge(
      'process_start_time_seconds',
      'When the process began, in Unix time.',
      [],
      () => only(Math.round(performance.timeOrigin / SECOND)),
    );
  }
}
