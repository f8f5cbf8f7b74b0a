import { onTestFinished } from 'vitest';
import WebSocket from 'ws';

// biome-ignore lint/suspicious/noExplicitAny: tests read whatever fields they expect.
export type Frame = Record<string, any>;

export interface Closure {
  code: number;
  reason: string;
  /** The last error frame before the close. */
  error: Frame | undefined;
}

/** A real WebSocket client that keeps all that it receives. */
export class TestSocket {
  readonly ws: WebSocket;
  /** Every message so far. One that is not a JSON object stands as `{ type: 'raw', raw }`. */
  readonly frames: Frame[] = [];
  readonly opened: Promise<void>;
  readonly closed: Promise<Closure>;
  private readonly taken = new Set<Frame>();
  private readonly waiting = new Set<() => void>();
  private closure: Closure | undefined;
  private nextId = 0;

  constructor(url: string, options: WebSocket.ClientOptions = {}) {
    this.ws = new WebSocket(url, options);
    onTestFinished(() => this.ws.terminate());
    this.ws.on('error', () => {});
    this.ws.on('message', (data: Buffer, isBinary) => {
      const text = data.toString();
      this.frames.push(
        !isBinary && text.startsWith('{"')
          ? JSON.parse(text)
          : { type: 'raw', raw: isBinary ? data : text },
      );
      for (const wake of this.waiting) wake();
    });
    this.opened = new Promise((resolve) =>
      this.ws.once('open', resolve).once('close', () => resolve()),
    );
    this.closed = new Promise((resolve) =>
      this.ws.once('close', (code, reason) => {
        this.closure = {
          code,
          reason: String(reason),
          error: this.frames.findLast(({ type }) => type === 'error'),
        };
        resolve(this.closure);
        for (const wake of this.waiting) wake();
      }),
    );
  }

  get isOpen(): boolean {
    return this.ws.readyState === WebSocket.OPEN;
  }

  send(frame: object): void {
    this.ws.send(JSON.stringify(frame));
  }

  /** The first frame not yet taken that has this type, or these field values. */
  next(wanted: string | Frame): Promise<Frame> {
    const fields = Object.entries(typeof wanted === 'string' ? { type: wanted } : wanted);
    return new Promise((resolve, reject) => {
      const look = (): void => {
        const frame = this.frames.find(
          (f) => !this.taken.has(f) && fields.every(([key, value]) => f[key] === value),
        );
        if (frame === undefined && this.closure === undefined) return;
        this.waiting.delete(look);
        if (frame === undefined) {
          reject(
            new Error(`Closed before ${JSON.stringify(wanted)}: ${JSON.stringify(this.closure)}`),
          );
          return;
        }
        this.taken.add(frame);
        resolve(frame);
      };
      this.waiting.add(look);
      look();
    });
  }

  /** Sends a frame with a fresh id, and returns the answer, error or not. */
  ask(frame: object): Promise<Frame> {
    const id = `ask-${this.nextId++}`;
    this.send({ ...frame, id });
    return this.next({ id });
  }

  call(procedure: string, input?: unknown): Promise<Frame> {
    return this.ask({ type: 'call', procedure, input });
  }

  /** A round trip: proves the socket open, and that all that was sent to it before has arrived. */
  async settle(): Promise<void> {
    await this.ask({ type: 'ping' });
  }

  close(): Promise<Closure> {
    this.ws.close();
    return this.closed;
  }
}
