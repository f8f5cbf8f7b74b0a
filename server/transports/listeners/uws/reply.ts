import { STATUS_CODES } from 'node:http';
import type { BodyStream, HeaderList, Reply } from '../listener.ts';
import { UwsBodyStream } from './body-stream.ts';
import type { UwsResponse } from './load.ts';

export class UwsReply implements Reply {
  private body: UwsBodyStream | undefined;

  constructor(private readonly response: UwsResponse) {}

  onClientLeft(listener: () => void): void {
    this.response.onAborted(() => {
      this.body?.clientLeft();
      listener();
    });
  }

  onBody(listener: (chunk: Uint8Array, isLast: boolean) => void): void {
    this.response.onData((chunk, isLast) => listener(new Uint8Array(chunk), isLast));
  }

  pause(): void {
    this.response.pause();
  }

  resume(): void {
    this.response.resume();
  }

  /**
   * `end` would copy what does not fit and take the next request, so a client that never reads
   * could pile up answers. This way the answer stays open, and a further request drops the connection.
   */
  send(status: number, headers: HeaderList, body: Buffer): void {
    const { response } = this;
    response.cork(() => {
      this.writeHead(status, headers);
      const [, done] = response.tryEnd(body, body.length);
      if (!done)
        response.onWritable((sent) => response.tryEnd(body.subarray(sent), body.length)[0]);
    });
  }

  /** Given a length, version 20.30 would wait for that body, and drop the next request. */
  sendHead(status: number, headers: HeaderList): void {
    this.response.cork(() => {
      this.writeHead(status, headers);
      this.response.endWithoutBody();
    });
  }

  stream(headers: HeaderList): BodyStream {
    this.response.cork(() => this.writeHead(200, headers));
    this.body = new UwsBodyStream(this.response);
    return this.body;
  }

  private writeHead(status: number, headers: HeaderList): void {
    this.response.writeStatus(`${status} ${STATUS_CODES[status] ?? ''}`);
    for (const [name, value] of headers) this.response.writeHeader(name, value);
  }
}
