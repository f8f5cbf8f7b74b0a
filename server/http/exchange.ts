import { STATUS_CODES } from 'node:http';
import { AppError } from '../../shared/errors.ts';
import type { RequestHead } from './request.ts';
import type { UwsResponse } from './uws.ts';

export type HeaderList = Iterable<[string, string]>;

/** The bytes that all unfinished request bodies may hold between them. */
export interface BodyBudget {
  free: number;
}

export class BodyTooLarge extends AppError {
  constructor(limit: number) {
    super('INVALID_INPUT', `The request body is larger than the limit of ${limit / 2 ** 20} MiB.`, {
      limit,
    });
  }
}

/** One request and its answer. The client may vanish at any moment; after that, writes do nothing. */
export class Exchange {
  private over = false;
  private onAbort: (() => void) | undefined;

  constructor(
    readonly head: RequestHead,
    private readonly response: UwsResponse,
    private readonly budget: BodyBudget,
    private readonly commonHeaders: [string, string][],
  ) {
    response.onAborted(() => {
      this.over = true;
      this.onAbort?.();
    });
  }

  /** Call it before the handler's first `await`. Resolves to `null` if the client leaves. */
  readBody(limit: number): Promise<Buffer | null> {
    return new Promise((resolve, reject) => {
      if (Number(this.head.headers.get('content-length')) > limit) throw new BodyTooLarge(limit);
      let chunks: Buffer[] | null = [];
      let size = 0;
      const finish = (): Buffer[] => {
        const read = chunks ?? [];
        if (chunks !== null) this.budget.free += size;
        chunks = null;
        return read;
      };
      this.onAbort = () => {
        finish();
        resolve(null);
      };
      this.response.onData((chunk, isLast) => {
        if (chunks === null) return;
        const tooLarge = size + chunk.byteLength > limit;
        // A body that arrives whole holds nothing for long, so small calls get through a flood.
        if (tooLarge || (!isLast && chunk.byteLength > this.budget.free)) {
          finish();
          reject(
            tooLarge
              ? new BodyTooLarge(limit)
              : new AppError('UNAVAILABLE', 'Too many uploads are under way.', undefined, 5),
          );
          return;
        }
        size += chunk.byteLength;
        this.budget.free -= chunk.byteLength;
        chunks.push(Buffer.from(chunk.slice(0)));
        if (isLast) resolve(Buffer.concat(finish()));
      });
    });
  }

  send(status: number, headers: HeaderList, body: string | Buffer = ''): void {
    if (this.over) return;
    this.over = true;
    this.response.cork(() => {
      this.writeHead(status, headers);
      if (status === 204 || status === 304) this.response.endWithoutBody();
      else if (this.head.method === 'HEAD') this.response.endWithoutBody(Buffer.byteLength(body));
      else this.response.end(body);
    });
  }

  sendJson(status: number, value: unknown, headers: HeaderList = []): void {
    const json: HeaderList = [
      ['content-type', 'application/json'],
      ['cache-control', 'no-store'],
    ];
    this.send(status, [...json, ...headers], JSON.stringify(value));
  }

  private writeHead(status: number, headers: HeaderList): void {
    this.response.writeStatus(`${status} ${STATUS_CODES[status] ?? ''}`);
    for (const [name, value] of [...this.commonHeaders, ...headers])
      this.response.writeHeader(name, value);
  }
}
