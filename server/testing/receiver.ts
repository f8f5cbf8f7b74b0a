import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import type { WebhookPayload } from '../../shared/schemas/webhooks.ts';

export const ALLOW_LOOPBACK = { GATEHOUSE_WEBHOOK_ALLOWED_RANGES: '127.0.0.1' };

export interface Received {
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
  json: WebhookPayload;
}

/** A webhook's other end, on a loopback port. */
export class Receiver {
  readonly received: Received[] = [];
  port = 0;
  connections = 0;
  answer: (response: ServerResponse, request: Received) => unknown = (response) => response.end();

  private readonly server = createServer(async (request, response) => {
    const body = await text(request);
    const { url: path = '', headers } = request;
    const received = { path, headers, body, json: body && JSON.parse(body) };
    this.received.push(received);
    this.answer(response, received);
  }).on('connection', () => {
    this.connections += 1;
  });

  get url(): string {
    return `http://127.0.0.1:${this.port}/hook`;
  }

  answerWith(status: number, headers: Record<string, string> = {}): void {
    this.answer = (response) => response.writeHead(status, headers).end();
  }

  hang(): void {
    this.answer = () => {};
  }

  /** On the port that it had before, if any. */
  async up(): Promise<void> {
    await once(this.server.listen(this.port, '127.0.0.1'), 'listening');
    this.port = (this.server.address() as AddressInfo).port;
  }

  down(): void {
    this.server.close();
    this.server.closeAllConnections();
  }
}

export async function startReceiver(): Promise<Receiver> {
  const receiver = new Receiver();
  await receiver.up();
  onTestFinished(() => receiver.down());
  return receiver;
}
