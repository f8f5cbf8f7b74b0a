import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { AppError } from '../../../shared/errors.ts';
import type { ExportLink, ExportRequest } from '../../../shared/schemas/exports.ts';
import { MINUTE, toIso } from '../../../shared/time.ts';
import type { Actor } from '../audit/actor.ts';
import type { Needs } from '../services.ts';
import { DATASETS } from './datasets.ts';

export const EXPORT_PREFIX = '/exports/';

const LIFETIME_MS = MINUTE;
const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

type Ticket = ExportRequest & { expiresAt: number };

/**
 * A link holds its request, encrypted and tied to one login. So any node can serve it, and a
 * proxy's log learns nothing from it.
 */
export class ExportLinks {
  constructor(private readonly deps: Needs<'keys' | 'clock' | 'staff'>) {}

  create(actor: Actor, loginId: string, request: ExportRequest): Promise<ExportLink> {
    const { staff, clock } = this.deps;
    const { dataset, format, filters } = request;
    return staff.run(actor, DATASETS[dataset].permission, async () => {
      const expiresAt = clock.now() + LIFETIME_MS;
      return {
        action: 'export.create',
        target: { type: 'export', id: null, name: dataset },
        details: { format, filters },
        result: {
          url: EXPORT_PREFIX + this.seal({ ...request, expiresAt }, loginId),
          expiresAt: toIso(expiresAt),
        },
      };
    });
  }

  /** `sealed` is what follows `EXPORT_PREFIX` in a link. */
  open(sealed: string, loginId: string): ExportRequest {
    const ticket = this.unseal(Buffer.from(sealed, 'base64url'), loginId);
    if (ticket === null)
      throw new AppError('NOT_FOUND', 'This export link was not made with this login.');
    if (ticket.expiresAt <= this.deps.clock.now())
      throw new AppError('NOT_FOUND', 'This export link has expired. Export again.');
    return ticket;
  }

  private seal(ticket: Ticket, loginId: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.deps.keys.key('export'), nonce);
    cipher.setAAD(Buffer.from(loginId));
    const body = [cipher.update(JSON.stringify(ticket)), cipher.final()];
    return Buffer.concat([nonce, ...body, cipher.getAuthTag()]).toString('base64url');
  }

  private unseal(bytes: Buffer, loginId: string): Ticket | null {
    if (bytes.length <= NONCE_BYTES + TAG_BYTES) return null;
    const nonce = bytes.subarray(0, NONCE_BYTES);
    const cipher = createDecipheriv(CIPHER, this.deps.keys.key('export'), nonce);
    cipher.setAAD(Buffer.from(loginId)).setAuthTag(bytes.subarray(-TAG_BYTES));
    const text = cipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)).toString();
    try {
      cipher.final();
    } catch {
      return null;
    }
    return JSON.parse(text);
  }
}
