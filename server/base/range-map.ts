import { isV6, parseRange, type Range } from './addresses.ts';

type Bits = number | bigint;

function v4Bits(address: string): number {
  let bits = 0;
  let octet = 0;
  for (let at = 0; at < address.length; at += 1) {
    const digit = address.charCodeAt(at) - 48;
    if (digit < 0) bits = (bits << 8) | octet;
    octet = digit < 0 ? 0 : octet * 10 + digit;
  }
  return (bits << 8) | octet;
}

/** Takes the one spelling only, which lets it skip a parser: a start reads every banned range. */
function toBits(address: string): Bits {
  if (!isV6(address)) return v4Bits(address);
  const [head = '', tail = ''] = address.split('::').map((side) =>
    side
      .split(':')
      .map((group) => group.padStart(4, '0'))
      .join(''),
  );
  return BigInt(`0x${head.padEnd(32 - tail.length, '0')}${tail}`);
}

function leading(bits: Bits, prefix: number): Bits {
  if (typeof bits === 'bigint') return bits >> BigInt(128 - prefix);
  return prefix === 0 ? 0 : bits >> (32 - prefix);
}

/** Whether all of `inner` lies in `outer`. */
export function holds(outer: Range, inner: Range): boolean {
  const { network, prefix } = outer;
  if (prefix > inner.prefix || isV6(network) !== isV6(inner.network)) return false;
  return leading(toBits(network), prefix) === leading(toBits(inner.network), prefix);
}

/** A range's first and last address, as numbers. */
export function spanOf({ network, prefix }: Range): { v6: boolean; first: bigint; last: bigint } {
  const bits = toBits(network);
  const v6 = typeof bits === 'bigint';
  const first = v6 ? bits : BigInt(bits >>> 0);
  return { v6, first, last: first + (1n << BigInt((v6 ? 128 : 32) - prefix)) - 1n };
}

/** Values by address range. A lookup probes once per prefix length in use, however many ranges. */
export class RangeMap<Value> {
  private readonly v4 = new Map<number, Map<Bits, Value>>();
  private readonly v6 = new Map<number, Map<Bits, Value>>();

  /** A set of the valid ranges among `texts`, each mapped to its text. */
  static of(texts: readonly string[]): RangeMap<string> {
    const map = new RangeMap<string>();
    for (const range of texts.map(parseRange)) if (range !== null) map.set(range, range.text);
    return map;
  }

  get(range: Range): Value | undefined {
    const key = leading(toBits(range.network), range.prefix);
    return this.family(range.network).get(range.prefix)?.get(key);
  }

  set(range: Range, value: Value): void {
    const family = this.family(range.network);
    const networks = family.get(range.prefix) ?? new Map<Bits, Value>();
    family.set(range.prefix, networks.set(leading(toBits(range.network), range.prefix), value));
  }

  delete(range: Range): void {
    const family = this.family(range.network);
    const networks = family.get(range.prefix);
    networks?.delete(leading(toBits(range.network), range.prefix));
    if (networks?.size === 0) family.delete(range.prefix);
  }

  /** The values of every range that holds `address`. */
  matches(address: string): Value[] {
    const found: Value[] = [];
    const family = this.family(address);
    if (family.size === 0) return found;
    const bits = toBits(address);
    for (const [prefix, networks] of family) {
      const value = networks.get(leading(bits, prefix));
      if (value !== undefined) found.push(value);
    }
    return found;
  }

  covers(address: string): boolean {
    return this.matches(address).length > 0;
  }

  private family(address: string): Map<number, Map<Bits, Value>> {
    return isV6(address) ? this.v6 : this.v4;
  }
}
