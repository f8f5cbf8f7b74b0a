import { USERNAME_LENGTH } from '../../../../shared/limits.ts';
import { username } from '../../../../shared/schemas/users.ts';
import { randomCode } from '../../../base/codes.ts';

const SUFFIX_LENGTH = 7;

/** `stem` with an ending that no other account is likely to have. */
export function madeUpName(stem: string): string {
  const room = USERNAME_LENGTH.max - SUFFIX_LENGTH - 1;
  return `${[...stem].slice(0, room).join('')}-${randomCode(SUFFIX_LENGTH).toLowerCase()}`;
}

/** The valid username nearest to a display name from elsewhere, or `null` if there is none. */
export function nearestName(displayName: string): string | null {
  const kept = displayName
    .normalize('NFC')
    .trim()
    .replace(/\s+/g, '_')
    .replace(/[^\p{L}\p{M}\p{Nd}_.-]|\p{Default_Ignorable_Code_Point}/gu, '');
  return username.safeParse([...kept].slice(0, USERNAME_LENGTH.max).join('')).data ?? null;
}

export function erasedName(userId: string): string {
  return `erased-${userId.slice(-6)}`;
}
