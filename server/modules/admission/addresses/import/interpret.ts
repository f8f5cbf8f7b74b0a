import { MAX_DURATION_SECONDS, MAX_REASON_LENGTH } from '../../../../../shared/limits.ts';
import { HOUR, MINUTE, SECOND, toIso } from '../../../../../shared/time.ts';
import type { Range } from '../../../../base/addresses.ts';
import { parseAddress } from '../../../../base/addresses.ts';
import type { DateColumn, Skip } from '../../../../core/index.ts';
import { quote, tidy, truthOf } from '../../../../core/index.ts';
import type { Entry } from './layout.ts';
import { saysNoBan } from './no-ban.ts';
import { rangesFrom, rangesIn } from './spans.ts';

export interface Wanted {
  ranges: Range[];
  reason: string | null;
  expiresAt: number | null;
}

const NEVER = /^(forever|never|permanent(ly)?|indefinite(ly)?|none|null|n\/a|-)$/i;
/** CrowdSec gives the time that is left. */
const TIME_LEFT = /^(-)?(?:(\d+)h)?(?:(\d+)m)?([\d.]+)s$/;
const BANS = /^(ban(ned)?|block(ed)?|den(y|ied)|drop|reject|(black|block|deny) ?list(ed)?)$/i;

/** Why the row's other columns say that it is no ban in force. */
function exception({ inForce, ended, action, status }: Entry): string | undefined {
  if (ended?.some((cell) => truthOf(cell) !== false)) return 'This ban was lifted.';
  const inactive = inForce?.find((cell) => truthOf(cell) !== true);
  if (inactive) return `This row is not marked as active, but ${quote(inactive)}.`;
  const other = action?.find((cell) => !BANS.test(cell)) ?? status?.find(saysNoBan);
  return other && `This row says ${quote(other)}, which is not a ban.`;
}

/** `last` may also stand under `end` or `to`, which otherwise hold the expiry. */
function rangesOf(entry: Entry, last: string | undefined): Range[] | Skip {
  const [start, second = ''] = entry.range ?? entry.first ?? [];
  if (start === undefined) return { why: 'There is no address here.' };
  // A moderator's export shows 203.0.*.* for what may be one address.
  if (entry.reference && start.includes('*'))
    return { why: 'This address is masked. Ask an admin for the export.' };
  const mask = entry.mask?.[0] ?? (/^(\/?\d+$|255\.)/.test(second) ? second : undefined);
  const size = entry.size?.[0];
  let ranges: Range[] | null;
  if (/[/*-]/.test(start)) ranges = rangesIn(start);
  else if (last !== undefined) ranges = rangesFrom(start, last);
  else if (mask !== undefined) ranges = rangesIn(`${start}/${mask.replace(/^\//, '')}`);
  else if (size === undefined) ranges = rangesIn(start);
  else ranges = /^\d{1,39}$/.test(size) ? rangesFrom(start, { count: BigInt(size) }) : null;
  const beside = last ?? mask ?? size;
  const said = beside === undefined ? quote(start) : `${quote(start)} with ${quote(beside)}`;
  return ranges ?? { why: `${said} is not an address or a range.` };
}

function expiryIn(cell: string | undefined, dates: DateColumn, now: number): number | null | Skip {
  if (cell === undefined || NEVER.test(cell)) return null;
  const [left, past, hours = 0, minutes = 0, seconds] = TIME_LEFT.exec(cell) ?? [];
  const ms = Math.round(Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND);
  const at = left && !Number.isNaN(ms) ? now + (past ? 0 : ms) : dates.read(cell);
  if (typeof at !== 'number') return { why: `The expiry ${at.why}` };
  if (at <= now) return { why: `This ban expired at ${toIso(at)}.` };
  // Some lists write the year 9999 for "never".
  return at > now + MAX_DURATION_SECONDS * SECOND ? null : at;
}

/** The ban that a line asks for, or why it asks for none. */
export function interpret(entry: Entry, dates: DateColumn, now: number): Wanted | Skip {
  const endAddress = entry.expires?.find((cell) => parseAddress(cell) !== null);
  const ranges = rangesOf(entry, entry.last?.[0] ?? endAddress);
  if ('why' in ranges) return ranges;
  const expires = entry.expires?.find((cell) => cell !== endAddress);
  const expiresAt = expiryIn(expires, dates, now);
  const isTimed = expires === undefined && entry.duration?.some((cell) => !NEVER.test(cell));
  const why = exception(entry);
  if (why) return { why };
  if (isTimed) return { why: 'A duration does not say when the ban ends. Give an expires column.' };
  if (typeof expiresAt === 'object' && expiresAt !== null) return expiresAt;
  const reason = entry.reason?.[0];
  return { ranges, reason: reason ? tidy(reason, MAX_REASON_LENGTH) : null, expiresAt };
}
