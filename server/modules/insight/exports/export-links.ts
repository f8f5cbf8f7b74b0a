import { AppError } from '../../../../shared/errors.ts';
import type { ExportLink, ExportRequest } from '../../../../shared/schemas/exports.ts';
import { MINUTE, toIso } from '../../../../shared/time.ts';
import type { Needs } from '../services.ts';

export const EXPORT_PREFIX = '/exports/';

const LIFETIME_MS = MINUTE;

type Ticket = ExportRequest & { expiresAt: number };

/**
 * A link holds its request, encrypted and tied to one login. So any node can serve it, and a
 * proxy's log learns nothing from it.
 */
export class ExportLinks {
  constructor(private readonly deps: Needs<'keys' | 'clock'>) {}

  create(loginId: string, request: ExportRequest): ExportLink {
    const { clock, keys } = this.deps;
    const ticket: Ticket = { ...request, expiresAt: clock.now() + LIFETIME_MS };
    const url = EXPORT_PREFIX + keys.seal('export', JSON.stringify(ticket), loginId);
    return { url, expiresAt: toIso(ticket.expiresAt) };
  }

  /** `sealed` is what follows `EXPORT_PREFIX` in a link. */
  open(sealed: string, loginId: string): ExportRequest {
    const text = this.deps.keys.unseal('export', sealed, loginId);
    if (text === null)
      throw new AppError('NOT_FOUND', 'This export link was not made with this login.');
    const ticket: Ticket = JSON.parse(text);
    if (ticket.expiresAt <= this.deps.clock.now())
      throw new AppError('NOT_FOUND', 'This export link has expired. Export again.');
    return ticket;
  }
}
