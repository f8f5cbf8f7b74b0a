import type { IncomingMessage, ServerResponse } from 'node:http';
import type { BodyStream, HeaderList, Reply } from '../listener.ts';
import type { Deadline } from './deadline.ts';

/** A body must bring this much within each deadline, as on uWebSockets.js. */
const PROGRESS_BYTES = 160 * 1024;
/** An answer goes out in pieces, so that a slow reader's progress is seen. */
const PIECE_BYTES = 64 * 1024;
const NOTHING = new Uint8Array();

export class NodeReply implements Reply {
  private onRoom = (): void => {};

  constructor(
    private readonly request: IncomingMessage,
    private readonly response: ServerResponse,
    private readonly deadline: Deadline,
  ) {
    deadline.cancel();
  }

  onClientLeft(listener: () => void): void {
    this.response.once('close', () => {
      this.onRoom();
      if (!this.response.writableEnded) listener();
    });
  }

  onBody(listener: (chunk: Uint8Array, isLast: boolean) => void): void {
    const { request, response, deadline } = this;
    const declared = Number(request.headers['content-length']);
    let received = 0;
    let progressAt = 0;
    const pass = (chunk: Uint8Array, isLast: boolean): void => {
      if (response.headersSent) return;
      if (isLast) deadline.cancel();
      else if (received - progressAt >= PROGRESS_BYTES) {
        progressAt = received;
        deadline.restart();
      }
      listener(chunk, isLast);
    };
    if (!request.isPaused()) deadline.restart();
    request.on('data', (chunk: Buffer) => {
      received += chunk.length;
      pass(chunk, received === declared);
    });
    request.once('end', () => {
      if (received === 0 || received !== declared) pass(NOTHING, true);
    });
  }

  pause(): void {
    this.request.pause();
    this.deadline.cancel();
  }

  resume(): void {
    this.request.resume();
    this.deadline.restart();
  }

  send(status: number, headers: HeaderList, body: Buffer): void {
    this.writeHead(status, [...headers, ['content-length', String(body.length)]]);
    if (body.length <= PIECE_BYTES) this.end(body);
    else
      void this.write(body.subarray(0, -PIECE_BYTES)).then(() =>
        this.end(body.subarray(-PIECE_BYTES)),
      );
  }

  sendHead(status: number, headers: HeaderList): void {
    this.writeHead(status, headers);
    this.end('');
  }

  stream(headers: HeaderList): BodyStream {
    this.writeHead(200, headers);
    return {
      write: (text) => this.write(Buffer.from(text)),
      end: (text) => this.end(text),
      breakOff: () => void this.response.destroy(),
    };
  }

  private writeHead(status: number, headers: HeaderList): void {
    this.response.writeHead(status, [...headers].flat());
  }

  private async write(bytes: Buffer): Promise<boolean> {
    const { response, deadline } = this;
    for (let start = 0; start < bytes.length && !response.destroyed; start += PIECE_BYTES) {
      deadline.restart();
      await new Promise<void>((resolve) => {
        this.onRoom = resolve;
        response.write(bytes.subarray(start, start + PIECE_BYTES), () => resolve());
      });
      deadline.cancel();
    }
    return !response.destroyed;
  }

  private end(last: string | Buffer): void {
    this.deadline.restart();
    this.response.end(last);
  }
}
