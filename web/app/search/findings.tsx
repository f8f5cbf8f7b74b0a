import {
  IconActivity,
  IconCards,
  IconHelpCircle,
  IconTicket,
  IconUser,
  IconWorld,
} from '@tabler/icons-react';
import type { NavigateFn } from '@tanstack/react-router';
import type { Explanation } from '../../../shared/schemas/explain.ts';
import type { GameSummary } from '../../../shared/schemas/games.ts';
import type { Invite } from '../../../shared/schemas/invites.ts';
import type { User } from '../../../shared/schemas/users.ts';
import type { Viewer } from '../../client/session.ts';
import { banAddressAction } from '../../features/addresses/address-actions.tsx';
import { liftActions, seenAddressActions } from '../../features/explain/blocker-actions.tsx';
import { gameActions } from '../../features/games/game-actions.tsx';
import { GameBadges } from '../../features/games/game-parts.tsx';
import { InviteBadge } from '../../features/invites/InviteBadge.tsx';
import { inviteActions } from '../../features/invites/invite-actions.tsx';
import { StaffBadge, StatusBadges } from '../../features/players/badges.tsx';
import { playerActions } from '../../features/players/player-actions.tsx';
import type { Action } from '../../ui/actions.tsx';
import { Badge } from '../../ui/Badge.tsx';
import { labelOf } from '../../ui/format.ts';
import type { Choice } from './choice.ts';

/** Who is searching, and how they get to a page. */
export interface Searcher {
  viewer: Viewer;
  navigate: NavigateFn;
}

function eventsAction({ navigate }: Searcher, search: Record<string, string>): Action {
  return {
    label: 'Security events',
    icon: IconActivity,
    run: () => navigate({ to: '/security', search }),
  };
}

export function playerChoice(searcher: Searcher, user: User, group = 'Players'): Choice {
  const { viewer, navigate } = searcher;
  const userId = user.id;
  return {
    key: userId,
    group,
    label: user.username,
    icon: IconUser,
    detail: (
      <>
        <StaffBadge role={user.role} />
        <StatusBadges user={user} />
      </>
    ),
    run: () => navigate({ to: '/players/$userId', params: { userId } }),
    actions: [
      {
        label: 'Why can’t they connect?',
        icon: IconHelpCircle,
        run: () => navigate({ to: '/explain', search: { userId } }),
      },
      ...playerActions(viewer, user),
      eventsAction(searcher, { userId }),
    ],
  };
}

export function gameChoice({ viewer, navigate }: Searcher, game: GameSummary): Choice {
  return {
    key: game.id,
    group: 'Games',
    label: `${labelOf(game.game)} ${game.code}`,
    icon: IconCards,
    detail: <GameBadges game={game} />,
    run: () => navigate({ to: '/games/$gameId', params: { gameId: game.id } }),
    actions: gameActions(viewer, game),
  };
}

export function inviteChoice({ navigate }: Searcher, invite: Invite): Choice {
  return {
    key: invite.id,
    group: 'Invites',
    label: invite.code,
    icon: IconTicket,
    detail: <InviteBadge {...invite} />,
    run: () => navigate({ to: '/invites', search: { inviteId: invite.id } }),
    actions: inviteActions(invite),
  };
}

export function addressChoices(searcher: Searcher, explanation: Explanation): Choice[] {
  const { viewer, navigate } = searcher;
  const { allowed, blockers, addresses } = explanation;
  return addresses.map((seen) => {
    const address = seen.addressRef ?? '';
    return {
      key: address,
      group: 'Addresses',
      label: seen.address ?? '',
      icon: IconWorld,
      detail: <Badge tone={allowed ? 'good' : 'danger'}>{allowed ? 'Allowed' : 'Blocked'}</Badge>,
      run: () => navigate({ to: '/explain', search: { address } }),
      actions: [
        eventsAction(searcher, { address }),
        ...blockers.flatMap((blocker) => liftActions(viewer, blocker)),
        ...seenAddressActions(viewer, seen),
      ],
    };
  });
}

export function rangeChoice({ viewer, navigate }: Searcher, range: string): Choice {
  return {
    key: range,
    group: 'Addresses',
    label: range,
    icon: IconWorld,
    run: () => navigate({ to: '/addresses', search: { address: range } }),
    actions: [banAddressAction(viewer, range)],
  };
}
