import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import type { LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import { parseAddress } from '../../../base/addresses.ts';
import { RangeMap } from '../../../base/range-map.ts';

export type Resolve = (hostname: string) => Promise<LookupAddress[]>;

const GLOBAL = RangeMap.of(['0.0.0.0/0', '2000::/3']);
/** Azure's host agent, which sits in a public range; and IPv6 for documentation. */
const NOT_PUBLIC = RangeMap.of(['168.63.129.16', '3fff::/20']);

export const NOT_PUBLIC_ADVICE =
  'is not a public address. To allow it, add it to GATEHOUSE_WEBHOOK_ALLOWED_RANGES';

/** Which addresses a webhook may be sent to: public ones, and those that the operator names. */
export class Destinations {
  private readonly allowed: RangeMap<string>;

  constructor(
    allowedRanges: string[],
    private readonly resolve: Resolve = (hostname) => lookup(hostname, { all: true }),
  ) {
    this.allowed = RangeMap.of(allowedRanges);
  }

  private permits(spelling: string): boolean {
    const address = parseAddress(spelling);
    if (address === null) return false;
    if (this.allowed.covers(address)) return true;
    return (
      GLOBAL.covers(address) &&
      !NOT_PUBLIC.covers(address) &&
      ipaddr.parse(address).range() === 'unicast'
    );
  }

  /** A socket does not look up a host that is an address, so that is checked apart. */
  refusesLiteral({ hostname }: URL): boolean {
    return parseAddress(hostname) !== null && !this.permits(hostname);
  }

  /** The socket's own lookup, so the answer that is checked is the one that is connected to. */
  readonly lookup: LookupFunction = (hostname, { all }, done) => {
    this.resolve(hostname).then(
      (found) => {
        const usable = found.filter(({ address }) => this.permits(address));
        const [first] = usable;
        if (!first) done(new Error(`${found[0]?.address ?? hostname} ${NOT_PUBLIC_ADVICE}.`), '');
        else done(null, all ? usable : first.address, first.family);
      },
      (error) => done(error, ''),
    );
  };
}
