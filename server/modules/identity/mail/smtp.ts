import { hostname } from 'node:os';
import { domainToASCII } from 'node:url';
import type { Options } from 'nodemailer/lib/smtp-transport/index.js';
import type { MailStatus } from '../../../../shared/schemas/mail.ts';
import { SECOND } from '../../../../shared/time.ts';
import type { MailConfig } from '../../../base/config.ts';
import { isFullHostName } from '../../../base/host-names.ts';
import type { Letter } from './letters.ts';

type Settings = NonNullable<MailStatus['smtp']>;

export interface Failure {
  message: string;
  /** The server said no, and would say so again. */
  permanent: boolean;
}

const TIMEOUT_MS = 10 * SECOND;
const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/;

function encryptionOf(url: URL, local: boolean): Settings['encryption'] {
  if (url.protocol === 'smtps:') return 'tls';
  if (url.searchParams.get('ignoreTLS') === 'true') return 'none';
  const passwordTravels = url.password !== '' && !local;
  return passwordTravels || url.searchParams.get('requireTLS') === 'true'
    ? 'starttls'
    : 'if_offered';
}

/** The name for EHLO. Left alone, a machine with a short name says `[127.0.0.1]`, which relays refuse. */
export function greetingName(
  publicUrl: string | null,
  from: string,
  machine: string = hostname(),
): string {
  const site = publicUrl === null ? '' : new URL(publicUrl).hostname;
  const senderDomain = domainToASCII(from.replace(/^.*@|>$/g, ''));
  return [site, machine, senderDomain].find(isFullHostName) ?? machine;
}

/** The operator's mail server. Each letter gets a connection of its own. */
export class Smtp {
  readonly settings: Settings;
  private readonly password: string;
  private readonly options: Options;

  constructor({ smtpUrl, from }: MailConfig, publicUrl: string | null = null) {
    const url = new URL(smtpUrl);
    const host = url.hostname.replace(/^\[|\]$/g, '');
    const local = LOOPBACK.test(host);
    const encryption = encryptionOf(url, local);
    const port = Number(url.port) || (encryption === 'tls' ? 465 : 587);
    const username = decodeURIComponent(url.username) || null;
    this.password = decodeURIComponent(url.password);
    this.settings = { host, port, encryption, username, from };
    this.options = {
      name: greetingName(publicUrl, from),
      host,
      port,
      secure: encryption === 'tls',
      requireTLS: encryption === 'starttls',
      ignoreTLS: encryption === 'none',
      // A relay on this machine seldom has a certificate for its loopback address.
      tls: { rejectUnauthorized: !local },
      auth: username === null ? undefined : { user: username, pass: this.password },
      dnsTimeout: TIMEOUT_MS,
      connectionTimeout: TIMEOUT_MS,
      greetingTimeout: TIMEOUT_MS,
      socketTimeout: 2 * TIMEOUT_MS,
    };
  }

  /** `null` once the server has taken the letter. It never rejects. */
  async send(address: string, { subject, text, token }: Letter): Promise<Failure | null> {
    try {
      // Loaded here, since it would add a tenth of a second to every start.
      const { createTransport } = await import('nodemailer');
      await createTransport(this.options).sendMail({
        from: this.settings.from,
        // As an object, so that it is not parsed as a list of addresses.
        to: { name: '', address },
        subject,
        text,
        headers: { 'Auto-Submitted': 'auto-generated' },
      });
      return null;
    } catch (error) {
      let { message, responseCode = 0 } = error as Error & { responseCode?: number };
      // A spam filter may quote the link that it objects to.
      for (const secret of [token, this.password])
        if (secret) message = message.replaceAll(secret, '…');
      return {
        message: message.replace(/\p{Cc}+/gu, ' ').slice(0, 500),
        permanent: responseCode >= 500,
      };
    }
  }
}
