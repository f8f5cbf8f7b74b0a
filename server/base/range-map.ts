import { addressBytes, isV6, parseRange, type Range } from './addresses.ts';

type Bits = number | bigint;

function toBits(address: string): Bits {
  const bytes = addressBytes(address);
  return bytes.length === 4
    ? bytes.reduce((bits, byte) => (bits << 8) | byte, 0)
    : BigInt(`0x${Buffer.from(bytes).toString('hex')}`);
}

function leading(bits: Bits, prefix: number): Bits {
  if (typeof bits === 'bigint') return bits >> BigInt(128 - prefix);
  return prefix === 0 ? 0 : bits >> (32 - prefix);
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
