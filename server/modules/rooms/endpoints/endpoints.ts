import { and, count, eq, isNotNull, isNull } from 'drizzle-orm';
import { AppError } from '../../../../shared/errors.ts';
import type { Page } from '../../../../shared/schemas/common.ts';
import type {
  CreateEndpointInput,
  Endpoint,
  EndpointActionInput,
  ListEndpointsInput,
  UpdateEndpointInput,
} from '../../../../shared/schemas/endpoints.ts';
import { toIso } from '../../../../shared/time.ts';
import { randomToken } from '../../../base/ids.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import type { Acting, Outcome } from '../../../core/index.ts';
import { requireExpected } from '../../../core/index.ts';
import type { Transaction } from '../../../db/database.ts';
import { equalsIfGiven, mapPage, readPage } from '../../../db/paging.ts';
import type { Row } from '../../../db/schema.ts';
import type { UserRow } from '../../identity/index.ts';
import { requireRank } from '../../identity/index.ts';
import type { Services } from '../services.ts';

type EndpointRow = Row<'endpoints'>;

const ENDPOINTS_OWNED = 5;
const ID_BYTES = 18;

function requirePrefix({ mode, prefix }: Pick<EndpointRow, 'mode' | 'prefix'>): void {
  if (mode === 'prefix' && prefix === null)
    throw invalidInput('prefix', 'is needed in prefix mode');
}

/** Relay endpoints, as their owners and admins manage them. */
export class Endpoints {
  constructor(private readonly deps: Services) {
    const { endpoints } = deps.db.tables;
    deps.personalData.onErase.add(async (tx, user, changes) => {
      for (const { id } of await tx
        .delete(endpoints)
        .where(eq(endpoints.ownerId, user.id))
        .returning()) {
        await deps.auditChain.forget(tx, 'target', id);
        changes.push({ type: 'endpoint', endpointId: id });
      }
    });
  }

  async create(ownerId: string, { name, mode, prefix }: CreateEndpointInput): Promise<Endpoint> {
    const { db, clock, users, consoleUpdates } = this.deps;
    const { endpoints } = db.tables;
    const row: EndpointRow = {
      id: randomToken(ID_BYTES),
      ownerId,
      name,
      mode,
      prefix: prefix ?? null,
      createdAt: clock.now(),
      lastActivityAt: null,
      disabledAt: null,
      disabledReason: null,
    };
    requirePrefix(row);
    return db.write(async (tx) => {
      const owner = await users.lock(tx, ownerId);
      const [owned] = await tx
        .select({ total: count() })
        .from(endpoints)
        .where(eq(endpoints.ownerId, ownerId));
      if ((owned?.total ?? 0) >= ENDPOINTS_OWNED) {
        throw new AppError(
          'CONFLICT',
          `You own ${ENDPOINTS_OWNED} endpoints, which is the limit. Delete one first.`,
        );
      }
      await tx.insert(endpoints).values(row);
      consoleUpdates.trickle('endpoints');
      return this.toEndpoint(row, owner);
    });
  }

  update(ownerId: string, { endpointId, ...fields }: UpdateEndpointInput): Promise<Endpoint> {
    const { db, users, changes, consoleUpdates } = this.deps;
    const { endpoints } = db.tables;
    return db.write(async (tx) => {
      const owner = await users.lock(tx, ownerId);
      const old = await this.find(tx, endpointId, ownerId);
      const { name = old.name, mode = old.mode, prefix = old.prefix } = fields;
      requirePrefix({ mode, prefix });
      await tx.update(endpoints).set({ name, mode, prefix }).where(eq(endpoints.id, endpointId));
      await changes.record(tx, { type: 'endpoint', endpointId });
      consoleUpdates.trickle('endpoints');
      return this.toEndpoint({ ...old, name, mode, prefix }, owner);
    });
  }

  async delete(ownerId: string, endpointId: string): Promise<void> {
    const { db, changes, consoleUpdates } = this.deps;
    await db.write(async (tx) => {
      await this.find(tx, endpointId, ownerId);
      await tx.delete(db.tables.endpoints).where(eq(db.tables.endpoints.id, endpointId));
      await changes.record(tx, { type: 'endpoint', endpointId });
    });
    consoleUpdates.trickle('endpoints');
  }

  async setDisabled(
    {
      tx,
      actor,
      input: { endpointId, reason, expected },
    }: Omit<Acting<EndpointActionInput>, 'step'>,
    disabled: boolean,
  ): Promise<Outcome<Endpoint>> {
    const { db, clock, users } = this.deps;
    const { endpoints } = db.tables;
    const old = await this.find(tx, endpointId);
    const owner = await users.lock(tx, old.ownerId);
    requireRank(actor, 'endpoints.manage', owner);
    requireExpected(expected, this.toEndpoint(old, owner));
    if ((old.disabledAt !== null) === disabled)
      throw new AppError(
        'CONFLICT',
        `This endpoint is already ${disabled ? 'disabled' : 'enabled'}.`,
      );
    const fields = {
      disabledAt: disabled ? clock.now() : null,
      disabledReason: disabled ? (reason ?? null) : null,
    };
    await tx.update(endpoints).set(fields).where(eq(endpoints.id, endpointId));
    return {
      target: { type: 'endpoint', id: endpointId, name: old.name },
      state: { old: { disabled: !disabled }, new: { disabled } },
      details: { ownerId: old.ownerId, disabledFor: old.disabledReason ?? undefined },
      changes: [{ type: 'endpoint', endpointId }],
      result: this.toEndpoint({ ...old, ...fields }, owner),
    };
  }

  async list(input: ListEndpointsInput): Promise<Page<Endpoint>> {
    const { db, endpointGate } = this.deps;
    const { endpoints, users } = db.tables;
    await endpointGate.flushActivity();
    const page = await readPage(db.scan, input, {
      select: () =>
        db.scan
          .select({ row: endpoints, owner: { username: users.username, role: users.role } })
          .from(endpoints)
          .innerJoin(users, eq(users.id, endpoints.ownerId))
          .$dynamic(),
      countFrom: () => db.scan.select({ id: endpoints.id }).from(endpoints).$dynamic(),
      where: and(
        equalsIfGiven(endpoints.ownerId, input.ownerId),
        input.disabled === undefined
          ? undefined
          : (input.disabled ? isNotNull : isNull)(endpoints.disabledAt),
      ),
      orderBy: [endpoints.createdAt, endpoints.id],
      keyOf: ({ row }) => [row.createdAt, row.id],
    });
    return mapPage(page, ({ row, owner }) => this.toEndpoint(row, owner));
  }

  /** With `ownerId`, the endpoint must be that user's. */
  private async find(tx: Transaction, endpointId: string, ownerId?: string): Promise<EndpointRow> {
    const { endpoints } = this.deps.db.tables;
    const [row] = await tx.select().from(endpoints).where(eq(endpoints.id, endpointId));
    if (!row) throw new AppError('NOT_FOUND', 'There is no endpoint with this id.');
    if (ownerId === undefined || row.ownerId === ownerId) return row;
    throw new AppError('PERMISSION_DENIED', "Only the endpoint's owner may do this.");
  }

  private toEndpoint(
    row: EndpointRow,
    { username, role }: Pick<UserRow, 'username' | 'role'>,
  ): Endpoint {
    return {
      ...row,
      url: `${this.deps.site.url.replace(/^http/, 'ws')}/ws/${row.id}`,
      owner: { id: row.ownerId, username, role },
      createdAt: toIso(row.createdAt),
      lastActivityAt: toIso(row.lastActivityAt),
      disabledAt: toIso(row.disabledAt),
    };
  }
}
