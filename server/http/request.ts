import { parse as parseCookies, serialize as serializeCookie } from 'cookie';
import { SECOND } from '../../shared/time.ts';
import { addressFromBytes, parseAddress } from '../base/addresses.ts';
import { RangeMap } from '../base/range-map.ts';
import type { Credential } from '../features/accounts/authenticator.ts';
import { LOGIN_LIFETIME_MS } from '../features/accounts/logins.ts';
import type { Needs } from '../features/services.ts';
import { SetupHints } from './setup-hints.ts';
import type { UwsRequest, UwsResponse } from './uws.ts';

/** A copy of a request's head: uWebSockets.js frees its own when the callback returns. */
export interface RequestHead {
  method: string;
  path: string;
  query: string;
  headers: Map<string, string>;
  address: string;
  userAgent: string | null;
}

const COOKIE = 'gatehouse_console';
const MAX_USER_AGENT = 256;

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

  read(response: UwsResponse, request: UwsRequest): RequestHead {
    const headers = new Map<string, string>();
    // Not `getHeader`: it gives only the first line, and some proxies add theirs as a second.
    request.forEach((name, value) => {
      const earlier = headers.get(name);
      headers.set(
        name,
        earlier === undefined ? value : `${earlier}${name === 'cookie' ? ';' : ','} ${value}`,
      );
    });
    const peer = addressFromBytes(new Uint8Array(response.getRemoteAddress())) ?? '0.0.0.0';
    return {
      method: request.getMethod().toUpperCase(),
      path: request.getUrl(),
      query: request.getQuery() ?? '',
      headers,
      address: this.clientAddress(peer, headers.get('x-forwarded-for')),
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
  private clientAddress(peer: string, forwardedFor: string | undefined): string {
    if (forwardedFor === undefined) return peer;
    if (!this.proxies.covers(peer)) this.hints.untrustedProxy(peer);
    let client = peer;
    for (const hop of forwardedFor.split(',').reverse()) {
      const address = this.proxies.covers(client) ? parseAddress(hop.trim()) : null;
      if (address === null) break;
      client = address;
    }
    return client;
  }
}
