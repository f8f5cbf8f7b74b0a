import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join, relative, sep } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { AppError } from '../../../shared/errors.ts';
import { randomToken } from '../../base/ids.ts';
import type { Exchange } from './exchange.ts';

const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.woff2': 'font/woff2',
};

/** Programs ask for these, and would take the console's page for a success. */
const NOT_PAGES = /^\/(trpc|metrics|assets)(\/|$)/;
const NONCE_PLACEHOLDER = '__CSP_NONCE__';
const compress = promisify(gzip);

function securityPolicy(nonce: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self' data:",
    "font-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

type Files = Map<string, { body: Buffer; gzipped?: Promise<Buffer> }>;

/** By folder, so that the nodes of one process read and compress them once. */
const alreadyRead = new Map<string, Files>();

function readFiles(root: string): Files {
  const files: Files = new Map();
  if (!existsSync(root)) return files;
  for (const entry of readdirSync(root, { recursive: true, withFileTypes: true })) {
    const file = join(entry.parentPath, entry.name);
    if (entry.isFile())
      files.set(`/${relative(root, file).split(sep).join('/')}`, { body: readFileSync(file) });
  }
  alreadyRead.set(root, files);
  return files;
}

/** The built pages, held in memory. A request's path is only ever a key, never a file name. */
export class StaticFiles {
  private readonly files: Files;

  constructor(root: string) {
    this.files = alreadyRead.get(root) ?? readFiles(root);
  }

  async serve(exchange: Exchange): Promise<void> {
    const { method, path, headers } = exchange.head;
    const notFound = (): AppError => new AppError('NOT_FOUND', 'There is nothing at this address.');
    if (method !== 'GET' && method !== 'HEAD') throw notFound();
    if (extname(path) === '' && !NOT_PAGES.test(path))
      return this.servePage(exchange, /^\/play(\/|$)/.test(path) ? '/play.html' : '/index.html');

    const file = this.files.get(path);
    const type = CONTENT_TYPES[extname(path)];
    if (file === undefined || type === undefined) throw notFound();
    const responseHeaders: [string, string][] = [
      ['content-type', type],
      // Names under /assets/ hold a hash of the content.
      [
        'cache-control',
        path.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
      ],
      ['vary', 'accept-encoding'],
    ];
    if (!/\bgzip\b/.test(headers.get('accept-encoding') ?? ''))
      return exchange.send(200, responseHeaders, file.body);
    file.gzipped ??= compress(file.body, { level: 9 });
    exchange.send(200, [...responseHeaders, ['content-encoding', 'gzip']], await file.gzipped);
  }

  private servePage(exchange: Exchange, name: string): void {
    const page = this.files.get(name);
    if (page === undefined)
      throw new AppError('NOT_FOUND', 'The console is not built. Run: npm run build');
    const nonce = randomToken(16);
    exchange.send(
      200,
      [
        ['content-type', 'text/html; charset=utf-8'],
        ['cache-control', 'no-store'],
        ['content-security-policy', securityPolicy(nonce)],
        ['referrer-policy', 'same-origin'],
        ['cross-origin-opener-policy', 'same-origin'],
      ],
      page.body.toString().replaceAll(NONCE_PLACEHOLDER, nonce),
    );
  }
}
