import type { Range } from '../../../../base/addresses.ts';
import { addressBytes, addressFromBytes, parseAddress } from '../../../../base/addresses.ts';
import { spanOf } from '../../../../base/range-map.ts';
import { parseBanRange } from '../ranges.ts';

const MAX_CELL_LENGTH = 128;

/** The prefix length that `255.255.255.0`, `/24` or `24` stands for. */
function prefixOf(mask: string): string | null {
  if (/^\/?\d{1,3}$/.test(mask)) return mask.replace('/', '');
  const address = parseAddress(mask);
  if (address === null) return null;
  const bits = addressBytes(address)
    .map((byte) => byte.toString(2).padStart(8, '0'))
    .join('');
  return /^1+0*$/.test(bits) ? String(bits.lastIndexOf('1') + 1) : null;
}

function addressOf(bits: bigint, v6: boolean): string | null {
  return addressFromBytes(Buffer.from(bits.toString(16).padStart(v6 ? 32 : 8, '0'), 'hex'));
}

/** The fewest ranges that cover the addresses from `start` to `end`, or `count` of them. */
export function rangesFrom(start: string, end: string | { count: bigint }): Range[] | null {
  const spanAt = (text: string): ReturnType<typeof spanOf> | null => {
    const address = parseAddress(text);
    return address === null ? null : spanOf(parseBanRange(address) as Range);
  };
  const from = spanAt(start);
  if (from === null) return null;
  const { v6 } = from;
  const to = typeof end === 'string' ? spanAt(end) : { v6, last: from.first + end.count - 1n };
  const width = v6 ? 128 : 32;
  if (to?.v6 !== v6 || to.last < from.first || to.last >> BigInt(width) > 0n) return null;
  const ranges: Range[] = [];
  for (let at = from.first; at <= to.last; ) {
    let bits = v6 ? 64 : 0;
    while (at % (2n << BigInt(bits)) === 0n && at + (2n << BigInt(bits)) - 1n <= to.last) bits += 1;
    const range = parseBanRange(`${addressOf(at, v6)}/${width - bits}`);
    if (range === null) return null;
    ranges.push(range);
    at += 1n << BigInt(bits);
  }
  return ranges;
}

/** An address or a range as lists write it: CIDR, with a netmask, with stars, or from one address to another. */
export function rangesIn(cell: string): Range[] | null {
  if (cell.length > MAX_CELL_LENGTH) return null;
  const exact = parseBanRange(cell);
  if (exact) return [exact];
  const text = cell.replace(/^(ip|range):\s*/i, '');
  const [start = '', end, ...more] = text.split(/\s*[-–]\s*/);
  if (more.length > 0) return null;
  if (end !== undefined)
    return rangesFrom(start, /^\d{1,3}$/.test(end) ? start.replace(/(?<=\.)\d+$/, end) : end);
  const octets = /^((?:\d{1,3}\.){1,3})\*(?:\.\*){0,2}$/.exec(text)?.[1]?.split('.').slice(0, -1);
  const [host, mask] = octets
    ? [[...octets, 0, 0, 0].slice(0, 4).join('.'), String(8 * octets.length)]
    : text.split(/\/(.*)/);
  const range = parseBanRange(mask === undefined ? text : `${host}/${prefixOf(mask)}`);
  return range && [range];
}
