import { AppError } from '../../../shared/errors.ts';
import type { ExportLink, ExportRequest } from '../../../shared/schemas/exports.ts';
import { MINUTE, toIso } from '../../../shared/time.ts';
import type { Actor } from '../audit/actor.ts';
import type { Needs } from '../services.ts';
import { DATASETS } from './datasets.ts';

export const EXPORT_PREFIX = '/exports/';

const LIFETIME_MS = MINUTE;

type Ticket = ExportRequest & { expiresAt: number };

/**
 * A link holds its request, encrypted and tied to one login. So any node can serve it, and a
 * proxy's log learns nothing from it.
 */
export class ExportLinks {
  constructor(private readonly deps: Needs<'keys' | 'clock' | 'staff'>) {}

  create(actor: Actor, loginId: string, request: ExportRequest): Promise<ExportLink> {
    const { staff, clock, keys } = this.deps;
    const { dataset, format, filters } = request;
    return staff.run(actor, DATASETS[dataset].permission, async () => {
      const expiresAt = clock.now() + LIFETIME_MS;
      const ticket: Ticket = { ...request, expiresAt };
      return {
        action: 'export.create',
        target: { type: 'export', id: null, name: dataset },
        details: { format, filters },
        result: {
          url: EXPORT_PREFIX + keys.seal('export', JSON.stringify(ticket), loginId),
          expiresAt: toIso(expiresAt),
        },
      };
    });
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
