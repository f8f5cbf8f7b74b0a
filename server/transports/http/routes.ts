import { AppError } from '../../../shared/errors.ts';
import { coalesce } from '../../base/jobs.ts';
import { packagePath } from '../../base/paths.ts';
import { toClientError } from '../../core/index.ts';
import type { Services } from '../../modules/index.ts';
import { EXPORT_PREFIX } from '../../modules/insight/index.ts';
import type { Head, Reply } from '../listeners/index.ts';
import { contextOf, inTurn } from './calls.ts';
import { sendError } from './errors.ts';
import { type BodyBudget, Exchange } from './exchange.ts';
import { serveExport } from './export-route.ts';
import { serveMetrics } from './metrics-route.ts';
import type { RequestHead, Requests } from './request.ts';
import { isRestPath, serveRest } from './rest-route.ts';
import { StaticFiles } from './static-files.ts';
import { serveTrpc, TRPC_PREFIX } from './trpc-route.ts';

const UNFINISHED_BODY_BYTES = 64 * 2 ** 20;

const PREFLIGHT: [string, string][] = [
  ['access-control-allow-methods', 'GET, POST, PUT, PATCH, DELETE'],
  ['access-control-allow-headers', 'authorization, content-type, trpc-accept'],
  ['access-control-max-age', '7200'],
];

/** Answers every HTTP request that is not a socket's upgrade. */
export class Routes {
  private readonly pages = new StaticFiles(packagePath('dist', 'web'));
  private readonly bodyBudget: BodyBudget = { free: UNFINISHED_BODY_BYTES };
  private readonly requireReady = coalesce(() => this.checkDatabase());
  private stopping = false;

  constructor(
    private readonly services: Services,
    private readonly requests: Requests,
  ) {}

  handle(received: Head, reply: Reply): void {
    const { jobs, log } = this.services;
    const head = this.requests.read(received);
    const exchange = new Exchange(head, reply, this.bodyBudget, this.commonHeaders(head));
    void jobs.run('request', () =>
      this.route(exchange).catch((error) =>
        sendError(exchange, toClientError(error, log, head.path)),
      ),
    );
  }

  /** Requests on connections that are still open are refused from now on. */
  stop(): void {
    this.stopping = true;
  }

  private async route(exchange: Exchange): Promise<void> {
    const { method, path } = exchange.head;
    if (path === '/healthz') return exchange.sendJson(200, { status: 'ok' });
    if (this.stopping)
      throw new AppError('SERVER_RESTARTING', 'The server is restarting.', undefined, 1);
    if (path === '/readyz') return this.serveReadiness(exchange);
    if (method === 'OPTIONS') return exchange.send(204, PREFLIGHT);
    if (path === '/metrics')
      return inTurn(this.services, exchange, 0, () => serveMetrics(exchange, this.services));
    if (path.startsWith(TRPC_PREFIX)) return serveTrpc(exchange, this.services, this.requests);
    if (isRestPath(path)) return serveRest(exchange, this.services, this.requests);
    if (path.startsWith(EXPORT_PREFIX))
      return serveExport(exchange, contextOf(this.services, this.requests, exchange.head, []));
    if (/^\/ws(\/|$)/.test(path))
      throw new AppError('INVALID_INPUT', 'This address takes WebSocket connections only.');
    return this.pages.serve(exchange);
  }

  /** Anyone may ask, so those who ask together share one query. */
  private async serveReadiness(exchange: Exchange): Promise<void> {
    await this.requireReady();
    exchange.sendJson(200, { status: 'ready' });
  }

  private async checkDatabase(): Promise<void> {
    const { reserved, isReadOnly, tables } = this.services.db;
    const unready = (why: string, err?: unknown): AppError => {
      this.services.log.error({ err }, `Not ready: the database ${why}`);
      return new AppError('UNAVAILABLE', `The database ${why}.`, undefined, 5);
    };
    let rows: { isReadOnly: boolean }[];
    try {
      rows = await reserved.select({ isReadOnly }).from(tables.meta).limit(1);
    } catch (err) {
      throw unready('cannot be read', err);
    }
    if (rows[0]?.isReadOnly) throw unready('is read-only');
  }

  /** Credentials are never allowed across origins, so other sites' games can use bearer tokens only. */
  private commonHeaders({ method, headers }: RequestHead): [string, string][] {
    const common: [string, string][] = [
      ['x-content-type-options', 'nosniff'],
      ['vary', 'origin'],
    ];
    const origin = headers.get('origin');
    if (origin === undefined) return common;
    if (!this.services.config.allowedOrigins.includes(origin)) {
      // Only a page on another origin sends a preflight.
      if (method === 'OPTIONS') this.requests.hints.refusedOrigin(origin);
      return common;
    }
    return [
      ...common,
      ['access-control-allow-origin', origin],
      ['access-control-expose-headers', 'retry-after'],
    ];
  }
}
