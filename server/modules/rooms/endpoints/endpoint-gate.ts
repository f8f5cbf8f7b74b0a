import { eq, inArray } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import { SECOND } from '../../../../shared/time.ts';
import type { Lifecycle } from '../../../core/index.ts';
import type { Row } from '../../../db/schema.ts';
import { banInForce } from '../../identity/index.ts';
import type { Needs } from '../services.ts';

export type OpenEndpoint = Pick<Row<'endpoints'>, 'id' | 'ownerId' | 'mode' | 'prefix'>;

const FLUSH_MS = 10 * SECOND;
const ENDPOINTS_A_WRITE = 500;

/** What the relay needs of an endpoint: whether it takes sockets, and a note of its use. */
export class EndpointGate implements Lifecycle {
  private active = new Set<string>();

  constructor(private readonly deps: Needs<'db' | 'clock' | 'jobs'>) {}

  async requireOpen(endpointId: string): Promise<OpenEndpoint> {
    const { read, tables } = this.deps.db;
    const { endpoints, bans } = tables;
    const [found] = await read
      .select({ endpoint: endpoints, ownersBan: bans.id })
      .from(endpoints)
      .leftJoin(bans, banInForce(bans, endpoints.ownerId, this.deps.clock.now()))
      .where(eq(endpoints.id, endpointId));
    if (!found) throw new AppError('ENDPOINT_NOT_FOUND', 'There is no endpoint with this id.');
    // The reason, and the owner's ban, are the owner's business.
    if (found.endpoint.disabledAt !== null || found.ownersBan !== null) {
      throw new AppError('ENDPOINT_DISABLED', 'This endpoint is disabled.');
    }
    return found.endpoint;
  }

  noteActivity(endpointId: string): void {
    this.active.add(endpointId);
  }

  async flushActivity(): Promise<void> {
    const { db, clock } = this.deps;
    const { endpoints } = db.tables;
    const ids = [...this.active];
    this.active = new Set();
    while (ids.length > 0) {
      const some = inArray(endpoints.id, ids.splice(0, ENDPOINTS_A_WRITE));
      await db.write(async (tx) =>
        tx.update(endpoints).set({ lastActivityAt: clock.now() }).where(some),
      );
    }
  }

  start(): void {
    this.deps.jobs.every('write endpoint activity', FLUSH_MS, () => this.flushActivity());
  }

  stop(): Promise<void> {
    return this.flushActivity();
  }
}
