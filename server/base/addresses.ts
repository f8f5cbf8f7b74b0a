import ipaddr from 'ipaddr.js';

const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const CANONICAL_V4 = new RegExp(`^${OCTET}(?:\\.${OCTET}){3}$`);
/** Bare and global, as nearly every player's is. It carries no IPv4 address. */
const PLAIN_V6 = /^[23][\da-f]{3}:[\da-f:]+$/i;

export function isV6(address: string): boolean {
  return address.includes(':');
}

function parseV4(text: string): string | null {
  if (!/^\d{1,3}(\.\d{1,3}){3}$/.test(text)) return null;
  // Lists pad octets with zeros to line them up; nobody means octal.
  const address = text.split('.').map(Number).join('.');
  return CANONICAL_V4.test(address) ? address : null;
}

/** How IPv4 clients appear on a dual-stack socket, and behind a NAT64 translator. */
const CARRIES_V4 = ['::ffff:0:0/96', '64:ff9b::/96'].map((range) => ipaddr.IPv6.parseCIDR(range));

function fromV6(address: ipaddr.IPv6): string {
  return CARRIES_V4.some((range) => address.match(range))
    ? address.toByteArray().slice(12).join('.')
    : address.toRFC5952String();
}

/**
 * The one spelling of an address, or `null` if `text` is none. Ports, brackets, quotes, zones and
 * IPv4-mapped forms all go. The other functions here take this spelling.
 */
export function parseAddress(text: string): string | null {
  if (CANONICAL_V4.test(text)) return text;
  if (text.length > 128) return null;
  // A URL spells it the same way, at a fraction of the cost.
  if (PLAIN_V6.test(text)) return URL.parse(`http://[${text}]`)?.hostname.slice(1, -1) ?? null;
  const bare = text
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .replace(/^\[(.*)\](?::\d{1,5})?$/, '$1')
    .replace(/^((?:::ffff:)?\d+\.\d+\.\d+\.\d+):\d{1,5}$/i, '$1')
    .replace(/%[\w.-]+$/, '');
  if (!isV6(bare)) return parseV4(bare);
  return ipaddr.IPv6.isValid(bare) ? fromV6(ipaddr.IPv6.parse(bare)) : null;
}

/** From the 4 or 16 bytes that a socket reports. */
export function addressFromBytes(bytes: Uint8Array): string | null {
  if (bytes.length === 4) return `${bytes[0]}.${bytes[1]}.${bytes[2]}.${bytes[3]}`;
  return bytes.length === 16 ? fromV6(new ipaddr.IPv6([...bytes])) : null;
}

/** One admission asks five times in a row. */
const latest = { address: '', bucket: '' };

/** What limits count by: an IPv4 address, or the /64 that one IPv6 subscriber holds. */
export function bucketOf(address: string): string {
  if (!isV6(address)) return address;
  if (address === latest.address) return latest.bucket;
  const groups = address.split(':');
  const gap = groups.indexOf('');
  if (gap >= 0 && gap < 4) {
    const tail = groups.slice(gap).filter(Boolean);
    groups.splice(gap, Infinity, ...Array(8 - gap - tail.length).fill('0'), ...tail);
  }
  groups.length = 4;
  while (groups.at(-1) === '0') groups.pop();
  latest.address = address;
  latest.bucket = `${groups.join(':')}::/64`;
  return latest.bucket;
}

export function addressBytes(address: string): number[] {
  return isV6(address) ? ipaddr.IPv6.parse(address).toByteArray() : address.split('.').map(Number);
}

export interface Range {
  /** `network/prefix`, or the bare address for a range of one. */
  text: string;
  network: string;
  prefix: number;
}

/** An address or a CIDR range, with its host bits cleared; `null` if `text` is neither. */
export function parseRange(text: string): Range | null {
  const [host = '', bits, ...rest] = text.trim().split('/');
  const address = parseAddress(host);
  if (address === null || rest.length > 0) return null;
  const width = isV6(address) ? 128 : 32;
  if (bits === undefined) return { text: address, network: address, prefix: width };
  if (!/^\d{1,3}$/.test(bits)) return null;

  const mapped = width === 32 && host.split(':').length > 2;
  const prefix = Number(bits) - (mapped ? 96 : 0);
  if (prefix < 0 || prefix > width) return null;
  const bytes = addressBytes(address).map(
    (byte, index) => byte & (0xff00 >> Math.min(8, Math.max(0, prefix - index * 8))),
  );
  const network = addressFromBytes(Uint8Array.from(bytes));
  if (network === null) return null;
  return { text: prefix === width ? network : `${network}/${prefix}`, network, prefix };
}
