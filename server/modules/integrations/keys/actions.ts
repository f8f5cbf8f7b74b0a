import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { AppError } from '../../../../shared/errors.ts';
import {
  createdKey,
  createKeyInput,
  revokeKeyInput,
} from '../../../../shared/schemas/integration.ts';
import { hashToken, newId, randomToken } from '../../../base/ids.ts';
import { actionsOf, inversesOf, refOf } from '../../../core/index.ts';
import type { Services } from '../services.ts';
import { KEY_PREFIX } from './api-keys.ts';

const HINT_LENGTH = KEY_PREFIX.length + 4;

const action = actionsOf<Services>();

const undoCreate = inversesOf<Services>()({
  needs: z.unknown(),
  supersededBy: ['api_key.revoke'],
  plan: async ({ db, clock }, { targetId }) => ({
    lost: 'What the key has done stands. Undo that as a shift of its own.',
    async apply({ tx }) {
      const { apiKeys } = db.tables;
      await tx.update(apiKeys).set({ revokedAt: clock.now() }).where(eq(apiKeys.id, targetId));
      return {};
    },
  }),
});

/**
 * The key is shown once and stored hashed. It skips address bans and every limit per address, so
 * keep it on your servers. It cannot open a socket. It never acts on the admin who made it, or sees
 * cases or notes about them, even after their demotion.
 */
export const createKey = action({
  name: 'api_key.create',
  label: 'API key created',
  tone: 'info',
  undo: undoCreate,
  permission: 'apiKeys.manage',
  procedure: 'apiKeys.create',
  route: ['POST /admin/api-keys', 'Create an API key'],
  input: createKeyInput,
  output: createdKey,
  async apply({ db, clock }, { tx, actor, input: { name, scopes: given } }) {
    const [id, key, scopes] = [newId(), KEY_PREFIX + randomToken(), [...new Set(given)]];
    const row = { id, name, scopes, hash: hashToken(key), hint: key.slice(0, HINT_LENGTH) };
    await tx
      .insert(db.tables.apiKeys)
      .values({ ...row, createdAt: clock.now(), createdBy: refOf(actor) });
    return {
      target: { type: 'api_key', id, name },
      state: { old: null, new: { scopes } },
      result: { id, key },
    };
  },
});

/** The key fails at once on every node, and a bulk action that it began stops. */
export const revokeKey = action({
  name: 'api_key.revoke',
  label: 'API key revoked',
  tone: 'warning',
  undo: 'A revoked key may have leaked, so it never works again.',
  permission: 'apiKeys.manage',
  procedure: 'apiKeys.revoke',
  route: ['POST /admin/api-keys/:keyId/revoke', 'Revoke an API key'],
  input: revokeKeyInput,
  async apply({ db, clock }, { tx, input: { keyId } }) {
    const { apiKeys } = db.tables;
    const [row] = await tx.select().from(apiKeys).where(eq(apiKeys.id, keyId));
    if (!row) throw new AppError('NOT_FOUND', 'There is no API key with this id.');
    if (row.revokedAt !== null) throw new AppError('CONFLICT', 'This key is already revoked.');
    await tx.update(apiKeys).set({ revokedAt: clock.now() }).where(eq(apiKeys.id, keyId));
    return {
      target: { type: 'api_key', id: keyId, name: row.name },
      state: { old: { scopes: row.scopes }, new: null },
    };
  },
});
