import { truthOf } from '../../../../core/index.ts';

const WORDS =
  /^(allow|permit|accept|white ?list|exempt|trusted|inactive|disabled|expired|lifted|revoked|removed|deleted|unban|pardon|captcha)[a-z]{0,3}$/i;

/** Whether a cell of unknown purpose says that its row is no ban in force. */
export function saysNoBan(cell: string): boolean {
  return WORDS.test(cell) || (truthOf(cell) === false && !/^(-|null|none)$/i.test(cell));
}
