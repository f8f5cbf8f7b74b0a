import { setImmediate as nextTurn } from 'node:timers/promises';
import { toIso } from '../../../shared/time.ts';
import type { Context } from '../../core/index.ts';
import type { Rows } from '../../db/paging.ts';
import type { Services } from '../../modules/index.ts';
import type { ExportRow } from '../../modules/insight/index.ts';
import { DATASETS, EXPORT_PREFIX, ExportSource, FORMATS } from '../../modules/insight/index.ts';
import { inTurn } from './calls.ts';
import { MethodNotAllowed } from './errors.ts';
import type { Exchange } from './exchange.ts';

/** Few enough that reading, masking and formatting a page holds up no socket. */
const PAGE_ROWS = 50;

/** Serves a link from `exports.create`. The login is checked again for each page. */
export async function serveExport(exchange: Exchange, ctx: Context<Services>): Promise<void> {
  const { authenticator, exportLinks, clock } = ctx.services;
  const { method, path } = exchange.head;
  if (method !== 'GET') throw new MethodNotAllowed(method, ['GET']);
  const { loginId } = authenticator.identify(ctx.credential);
  const request = exportLinks.open(path.slice(EXPORT_PREFIX.length), loginId);
  const format = FORMATS[request.format];
  const source = new ExportSource(ctx, request);

  // Read before the head is sent, so that a refusal still gets its status.
  const read = (cursor: string | null): Promise<Rows<ExportRow>> =>
    inTurn(ctx.services, exchange, 0, () => source.page(cursor, PAGE_ROWS));
  let page = await read(null);
  const day = toIso(clock.now()).slice(0, 10);
  const fileName = `gatehouse-${DATASETS[request.dataset].fileName}-${day}.${request.format}`;
  const body = exchange.startStream([
    ['content-type', format.contentType],
    ['content-disposition', `attachment; filename="${fileName}"`],
    ['cache-control', 'no-store'],
  ]);
  if (body === null) return;
  try {
    let text = format.opening(source.columns) + format.rows(page.items, source.columns, true);
    while (page.nextCursor !== null) {
      if (!(await body.write(text))) return;
      await nextTurn();
      page = await read(page.nextCursor);
      await nextTurn();
      text = format.rows(page.items, source.columns, false);
    }
    body.end(text + format.closing);
  } catch (error) {
    body.breakOff();
    throw error;
  }
}
