import { AppError } from '../../../shared/errors.ts';
import { MAX_IMPORT_BYTES } from '../../../shared/limits.ts';
import type { BodyStream, HeaderList, Reply } from '../listeners/index.ts';
import type { RequestHead } from './request.ts';

/** The bytes that all unfinished request bodies may hold between them. */
export interface BodyBudget {
  free: number;
}

/** A higher limit for some callers. `authorize` runs before a longer body is read, and may throw. */
export interface BodyExtension {
  limit: number;
  authorize(): Promise<void>;
}

export class BodyTooLarge extends AppError {
  constructor(limit: number) {
    super('INVALID_INPUT', `The request body is larger than the limit of ${limit / 2 ** 20} MiB.`, {
      max: limit,
    });
  }
}

const MAX_DISCARDED_BYTES = 2 * MAX_IMPORT_BYTES;

/**
 * Closing a connection with a body unread resets it, and the reset can overtake the answer: a proxy
 * that is still sending then says 502. So such an answer waits for the end of the body.
 */
function closesAfterBody({ headers }: RequestHead): boolean {
  const length = Number(headers.get('content-length'));
  const hasBody = length > 0 ? length <= MAX_DISCARDED_BYTES : headers.has('transfer-encoding');
  return hasBody && /close/i.test(headers.get('connection') ?? '');
}

/** One request and its answer. The client may vanish at any moment; after that, writes do nothing. */
export class Exchange {
  private over = false;
  private left = false;
  private paused = false;
  private onAbort: (() => void) | undefined;
  private onChunk: Parameters<Reply['onBody']>[0] | undefined;
  private awaitsBody: boolean;
  private heldAnswer: (() => void) | undefined;

  constructor(
    readonly head: RequestHead,
    private readonly reply: Reply,
    private readonly budget: BodyBudget,
    private readonly commonHeaders: [string, string][],
  ) {
    reply.onClientLeft(() => {
      this.over = this.left = true;
      this.onAbort?.();
    });
    this.awaitsBody = closesAfterBody(head);
    if (this.awaitsBody) this.receive();
  }

  get clientHasLeft(): boolean {
    return this.left;
  }

  /** Call it before the handler's first `await`. Resolves to `null` if the client leaves. */
  readBody(usualLimit: number, extension?: BodyExtension): Promise<Buffer<ArrayBuffer> | null> {
    return new Promise((resolve, reject) => {
      const limit = extension?.limit ?? usualLimit;
      const declared = Number(this.head.headers.get('content-length'));
      if (declared > limit) throw new BodyTooLarge(limit);
      let chunks: Buffer[] | null = [];
      let size = 0;
      let authorized: Promise<void> | undefined;
      const finish = (): Buffer[] => {
        const read = chunks ?? [];
        if (chunks !== null) this.budget.free += size;
        chunks = null;
        return read;
      };
      const fail = (error: unknown): void => {
        finish();
        reject(error);
      };
      const extend = (): void => {
        if (extension) authorized ??= this.pausedFor(extension.authorize()).catch(fail);
      };
      this.onAbort = () => {
        finish();
        resolve(null);
      };
      if (declared > usualLimit) extend();
      this.onChunk = (chunk, isLast) => {
        if (chunks === null) return;
        if (size + chunk.byteLength > limit) return fail(new BodyTooLarge(limit));
        // A body that arrives whole holds nothing for long, so small calls get through a flood.
        if (!isLast && chunk.byteLength > this.budget.free)
          return fail(new AppError('UNAVAILABLE', 'Too many uploads are under way.', undefined, 5));
        size += chunk.byteLength;
        this.budget.free -= chunk.byteLength;
        chunks.push(Buffer.from(chunk));
        if (size > usualLimit) extend();
        if (!isLast) return;
        const body = Buffer.concat(finish());
        resolve(authorized?.then(() => body) ?? body);
      };
      if (!this.awaitsBody) this.receive();
    });
  }

  private receive(): void {
    let received = 0;
    this.reply.onBody((chunk, isLast) => {
      this.onChunk?.(chunk, isLast);
      received += chunk.byteLength;
      if (!this.awaitsBody || !(isLast || received > MAX_DISCARDED_BYTES)) return;
      this.awaitsBody = false;
      this.heldAnswer?.();
    });
  }

  /** Takes nothing more from the socket until `work` has settled. */
  private async pausedFor(work: Promise<void>): Promise<void> {
    this.reply.pause();
    this.paused = true;
    try {
      await work;
    } finally {
      this.unpause();
    }
  }

  private unpause(): void {
    if (this.paused && !this.over) this.reply.resume();
    this.paused = false;
  }

  send(status: number, headers: HeaderList, body: string | Buffer = ''): void {
    if (this.awaitsBody) {
      this.heldAnswer ??= () => this.send(status, headers, body);
      this.unpause();
      return;
    }
    const { reply } = this;
    const bytes = typeof body === 'string' ? Buffer.from(body) : body;
    const all = [...this.commonHeaders, ...headers];
    const hasNoBody = status === 204 || status === 304;
    if (!hasNoBody && this.head.method !== 'HEAD') {
      if (this.takeTurn()) reply.send(status, all, bytes);
      return;
    }
    if (!hasNoBody) all.push(['content-length', String(bytes.length)]);
    // A bare head cannot wait for its reader. A turn's delay drops a client that sends requests ahead.
    setImmediate(() => this.takeTurn() && reply.sendHead(status, all));
  }

  /** Begins a successful answer whose body follows. `null` if the client has left. */
  startStream(headers: HeaderList): BodyStream | null {
    return this.takeTurn() ? this.reply.stream([...this.commonHeaders, ...headers]) : null;
  }

  sendJson(status: number, value: unknown, headers: HeaderList = []): void {
    const json: HeaderList = [
      ['content-type', 'application/json'],
      ['cache-control', 'no-store'],
    ];
    this.send(status, [...json, ...headers], JSON.stringify(value));
  }

  /** Whether an answer may still be given. It is true once at most. */
  private takeTurn(): boolean {
    if (this.over) return false;
    this.unpause();
    this.over = true;
    return true;
  }
}
