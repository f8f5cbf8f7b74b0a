import { bucketOf, isV6, parseRange, type Range } from '../../../base/addresses.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import { spanOf } from '../../../base/range-map.ts';
import type { AddressRefs } from '../../../core/index.ts';
import { type Actor, requirePermission } from '../../../core/index.ts';

/** Ranges that a ban must leave alone, each with the words that name it. */
export type Spared = { range: Range; name: string }[];

/** One IPv6 subscriber holds a whole /64, so nothing narrower is banned. */
export function parseBanRange(text: string): Range | null {
  const range = parseRange(text);
  if (range === null || !isV6(range.network) || range.prefix <= 64) return range;
  return parseRange(bucketOf(range.network));
}

/** What staff typed: an address, a range or an `addressRef`. */
export function rangeFromInput(refs: AddressRefs, actor: Actor, text: string): Range {
  const isRef = /^[\w-]{60,}$/.test(text);
  if (!isRef) requirePermission(actor, 'personalData.view');
  const range = parseBanRange(isRef ? refs.resolve(actor, text) : text);
  if (range !== null) return range;
  throw invalidInput(
    'range',
    'must be an address or a CIDR range, such as 203.0.113.7 or 203.0.113.0/24',
  );
}

/** Reads a stored range, which needs none of `parseRange`'s checks. */
export function storedRange(text: string): Range {
  const slash = text.indexOf('/');
  return slash < 0
    ? { text, network: text, prefix: 32 }
    : { text, network: text.slice(0, slash), prefix: Number(text.slice(slash + 1)) };
}

/** The spelling of every range that holds `range`, itself included. */
export function enclosingRanges({ network, prefix }: Range): string[] {
  return Array.from({ length: prefix + 1 }, (_, bits) => parseRange(`${network}/${bits}`)).flatMap(
    (range) => range?.text ?? [],
  );
}

function named(kind: string, texts: readonly string[]): Spared {
  return texts.flatMap((text) => {
    const range = parseRange(text);
    return range ? [{ range, name: `${kind} (${range.text})` }] : [];
  });
}

export const LOCAL_NETWORKS: Spared = [
  ...named('loopback addresses', ['127.0.0.0/8', '::1']),
  ...named('private addresses', [
    '0.0.0.0/8',
    '10.0.0.0/8',
    '100.64.0.0/10',
    '169.254.0.0/16',
    '172.16.0.0/12',
    '192.168.0.0/16',
    'fc00::/7',
    'fe80::/10',
  ]),
];

/** Banning one of these would shut out everyone, or the person who could undo it. */
export function waysIn(trustedProxies: readonly string[], { address }: Actor): Spared {
  return [
    ...named('your own address', address === null ? [] : [address]),
    ...named('a trusted proxy', trustedProxies),
  ];
}

/** Makes a function that says why a range may not be banned, or gives `null`. */
export function objector(spared: Spared): (range: Range) => string | null {
  const spans = spared.map(({ range, name }) => ({ ...spanOf(range), name }));
  return (range) => {
    const { v6, first, last } = spanOf(range);
    const hit = spans.find((span) => span.v6 === v6 && span.first <= last && first <= span.last);
    return hit ? `${range.text} covers ${hit.name}.` : null;
  };
}
