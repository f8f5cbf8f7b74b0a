import type { Logger } from '../base/logger.ts';

/** Strangers can cause these lines, so each kind names only so many sources, once each. */
const MAX_SOURCES = 10;
const MAX_ORIGIN_LENGTH = 200;

function isNew(seen: Set<string>, source: string): boolean {
  if (seen.size >= MAX_SOURCES || seen.has(source)) return false;
  seen.add(source);
  return true;
}

/** Names the variable to set, for mistakes that otherwise show only as odd behaviour elsewhere. */
export class SetupHints {
  private readonly origins = new Set<string>();
  private readonly proxies = new Set<string>();

  constructor(private readonly log: Logger) {}

  refusedOrigin(header: string): void {
    const origin = header.slice(0, MAX_ORIGIN_LENGTH);
    if (!isNew(this.origins, origin)) return;
    this.log.warn(
      { origin },
      'A page on another origin was refused. If it is your game, add it to GATEHOUSE_ALLOWED_ORIGINS',
    );
  }

  untrustedProxy(peer: string): void {
    if (!isNew(this.proxies, peer)) return;
    this.log.warn(
      { peer },
      'X-Forwarded-For was ignored. If this peer is your proxy, add it to GATEHOUSE_TRUSTED_PROXIES',
    );
  }
}
