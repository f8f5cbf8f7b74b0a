import type { Viewer } from '../../client/session.ts';
import type { Action } from '../../ui/actions.tsx';
import { countOf } from '../../ui/format.ts';
import { bulkAction } from '../bans/bulk-actions.tsx';
import { bulkSanctions } from './BulkSanctionDialog.tsx';

/** For a table's selection. Ban and Unban are offered where they would change at least one player. */
export function selectionActions(
  viewer: Viewer,
  players: { userId: string; banned: boolean }[],
): Action[] {
  const targets = { userIds: [...new Set(players.map(({ userId }) => userId))] };
  const whom = `the ${countOf(targets.userIds.length, 'selected player')}`;
  const allBanned = players.every(({ banned }) => banned);
  return [
    ...bulkSanctions(viewer, targets, whom).filter(({ danger }) => !(danger && allBanned)),
    { ...bulkAction('unban', targets, whom), hidden: !players.some(({ banned }) => banned) },
  ];
}
