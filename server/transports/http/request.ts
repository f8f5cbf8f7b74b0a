import { parse as parseCookies, serialize as serializeCookie } from 'cookie';
import { SECOND } from '../../../shared/time.ts';
import { parseAddress } from '../../base/addresses.ts';
import { RangeMap } from '../../base/range-map.ts';
import type { Credential } from '../../core/index.ts';
import { LOGIN_LIFETIME_MS } from '../../modules/identity/index.ts';
import type { Needs } from '../../modules/index.ts';
import type { Head } from '../listeners/index.ts';
import { SetupHints } from './setup-hints.ts';

/** A request's head, and who sent it. */
export interface RequestHead extends Head {
  address: string;
  userAgent: string | null;
}

const COOKIE = 'gatehouse_console';
const MAX_USER_AGENT = 256;
const FORWARDED_FOR = 'x-forwarded-for';
/** Where the best-known CDNs name the client. */
const CDN_HEADERS = ['cf-connecting-ip', 'true-client-ip', 'fastly-client-ip'];

export function bearerToken(head: RequestHead): string | null {
  const header = head.headers.get('authorization');
  // Another scheme, such as a proxy's Basic, is not ours to judge.
  return header && /^bearer /i.test(header) ? header.slice(7).trim() : null;
}

export function cookieToken(head: RequestHead): string | null {
  return parseCookies(head.headers.get('cookie') ?? '')[COOKIE] ?? null;
}

export function credentialOf(head: RequestHead): Credential {
  const bearer = bearerToken(head);
  if (bearer !== null) return { via: 'bearer', token: bearer };
  const cookie = cookieToken(head);
  return cookie === null ? null : { via: 'cookie', token: cookie };
}

/** Reads who is asking, and from where. */
export class Requests {
  readonly hints: SetupHints;
  private readonly proxies: RangeMap<string>;

  constructor(private readonly deps: Needs<'config' | 'site' | 'log'>) {
    this.hints = new SetupHints(deps.log);
    this.proxies = RangeMap.of(deps.config.trustedProxies);
  }

  read({ method, path, query, headers, peer }: Head): RequestHead {
    return {
      method,
      path,
      query,
      headers,
      peer,
      address: this.clientAddress(peer, headers),
      userAgent:
        headers
          .get('user-agent')
          ?.slice(0, MAX_USER_AGENT)
          .replace(/\p{Cc}/gu, ' ')
          .toWellFormed() ?? null,
    };
  }

  /** Browsers put `Origin` on every POST and socket, and pages cannot forge it. */
  fromOwnPage({ headers }: RequestHead): boolean {
    const origin = headers.get('origin');
    if (origin === undefined) return false;
    if (origin === this.deps.site.url) return true;
    const host = headers.get('host');
    // With no public URL set, the listener has several names, such as localhost and 127.0.0.1.
    return (
      this.deps.config.publicUrl === null &&
      (origin === `http://${host}` || origin === `https://${host}`)
    );
  }

  consoleCookie(token: string | null, { headers }: RequestHead): string {
    return serializeCookie(COOKIE, token ?? '', {
      httpOnly: true,
      sameSite: 'strict',
      secure: (headers.get('origin') ?? this.deps.site.url).startsWith('https:'),
      path: '/',
      maxAge: token === null ? 0 : LOGIN_LIFETIME_MS.console / SECOND,
    });
  }

  /** The rightmost hop that is not a trusted proxy; what lies left of it is the client's claim. */
  private clientAddress(peer: string, headers: Head['headers']): string {
    const { clientAddressHeader } = this.deps.config;
    const hops = headers.get(clientAddressHeader ?? FORWARDED_FOR)?.split(',');
    if (hops === undefined) {
      if (clientAddressHeader !== null && headers.has(FORWARDED_FOR) && this.proxies.covers(peer))
        this.hints.missingAddressHeader(clientAddressHeader);
      return peer;
    }
    if (!this.proxies.covers(peer)) {
      this.hints.untrustedProxy(peer, clientAddressHeader ?? 'X-Forwarded-For');
      return peer;
    }
    let client = peer;
    while (this.proxies.covers(client)) {
      const address = parseAddress(hops.pop()?.trim() ?? '');
      if (address === null) return client;
      client = address;
    }
    const namesAnother = (name: string): boolean => (headers.get(name) ?? client) !== client;
    if (clientAddressHeader === null && (hops.length > 0 || CDN_HEADERS.some(namesAnother)))
      this.hints.possibleCdn(client);
    return client;
  }
}
