import type { Logger } from '../../base/logger.ts';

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
  private readonly cdns = new Set<string>();
  private readonly missingHeaders = new Set<string>();

  constructor(private readonly log: Logger) {}

  refusedOrigin(header: string): void {
    const origin = header.slice(0, MAX_ORIGIN_LENGTH);
    if (!isNew(this.origins, origin)) return;
    this.log.warn(
      { origin },
      'A page on another origin was refused. If it is your game, add it to GATEHOUSE_ALLOWED_ORIGINS',
    );
  }

  untrustedProxy(peer: string, header: string): void {
    if (!isNew(this.proxies, peer)) return;
    this.log.warn(
      { peer },
      `${header} was ignored. If this peer is your proxy, add it to GATEHOUSE_TRUSTED_PROXIES`,
    );
  }

  possibleCdn(address: string): void {
    if (!isNew(this.cdns, address)) return;
    this.log.warn(
      { address },
      'This address counts as the client, but says that it forwards for another. If it is your CDN, set GATEHOUSE_CLIENT_ADDRESS_HEADER, or add its ranges to the trusted proxies',
    );
  }

  missingAddressHeader(header: string): void {
    if (!isNew(this.missingHeaders, header)) return;
    this.log.warn(
      `The proxy forwarded a request without ${header}, so it counts as the proxy's own. Check GATEHOUSE_CLIENT_ADDRESS_HEADER`,
    );
  }
}
