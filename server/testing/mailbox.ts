import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import PostalMime, { type Email } from 'postal-mime';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import { onTestFinished, vi } from 'vitest';
import type { Environment } from '../base/config.ts';

export const SMTP_PASSWORD = 'p@ss/word';

export interface Received extends Email {
  recipients: string[];
  link: string;
  token: string;
}

/** A real SMTP server on loopback, which wants a password. */
export class Mailbox {
  readonly received: Received[] = [];
  /** Runs before a message is accepted, and may hold it or throw a refusal. */
  screen: (message: Received) => unknown = () => {};
  private server: SMTPServer | undefined;
  private port = 0;
  private read = 0;

  constructor(
    private readonly starttls: boolean,
    private readonly options: SMTPServerOptions,
  ) {}

  get env(): Environment {
    return {
      GATEHOUSE_SMTP_URL: `smtp://game:${encodeURIComponent(SMTP_PASSWORD)}@127.0.0.1:${this.port}`,
      GATEHOUSE_MAIL_FROM: 'My Game <game@example.com>',
    };
  }

  async open(): Promise<void> {
    const server = new SMTPServer({
      disableReverseLookup: true,
      closeTimeout: 1,
      disabledCommands: this.starttls ? [] : ['STARTTLS'],
      allowInsecureAuth: !this.starttls,
      onAuth: ({ username, password }, _session, done) =>
        password === SMTP_PASSWORD ? done(null, { user: username }) : done(new Error('Bad login')),
      onData: (stream, { envelope }, done) => {
        const recipients = envelope.rcptTo.map(({ address }) => address);
        buffer(stream)
          .then((raw) => this.accept(raw, recipients))
          .then(() => done(), done);
      },
      ...this.options,
    });
    // Clients may hang up at any point.
    server.on('error', () => {});
    await new Promise<void>((resolve) => server.listen(this.port, '127.0.0.1', resolve));
    this.port = (server.server.address() as AddressInfo).port;
    this.server = server;
  }

  async close(): Promise<void> {
    const { server } = this;
    this.server = undefined;
    if (server) await new Promise<void>((resolve) => server.close(resolve));
  }

  /** Waits for the first message that has not been read. */
  async next(): Promise<Received> {
    const message = await vi.waitUntil(() => this.received[this.read], 10_000);
    this.read += 1;
    return message;
  }

  private async accept(raw: Buffer, recipients: string[]): Promise<void> {
    const email = await PostalMime.parse(raw);
    const [link = '', token = ''] = /http\S+#(\S+)/.exec(email.text ?? '') ?? [];
    const message = { ...email, recipients, link, token };
    await this.screen(message);
    this.received.push(message);
  }
}

export async function openMailbox({
  starttls = false,
  ...options
}: SMTPServerOptions & { starttls?: boolean } = {}): Promise<Mailbox> {
  const mailbox = new Mailbox(starttls, options);
  await mailbox.open();
  onTestFinished(() => mailbox.close());
  return mailbox;
}
