import { IconPlayerStop } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { playsIn } from '../../../shared/actions.ts';
import type { Ranked } from '../../../shared/permissions.ts';
import { holds } from '../../../shared/permissions.ts';
import type { GameSummary } from '../../../shared/schemas/games.ts';
import { api } from '../../client/api.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import type { Action } from '../../ui/actions.tsx';
import { openDialog } from '../../ui/Dialog.tsx';
import { isLive } from './game-parts.tsx';

function EndGameDialog({ game }: { game: GameSummary }): ReactNode {
  return (
    <ActionDialog
      title={`End game ${game.code}`}
      description="It is abandoned for good, and nobody wins or loses."
      confirmLabel="End game"
      danger
      reason={{ hint: 'Its players see this.' }}
      expected={{ status: game.status }}
      onConfirm={({ reason, expected }) =>
        api.games.end.mutate({ gameId: game.id, reason, expected })
      }
      done={`Ended game ${game.code}`}
    />
  );
}

export function gameActions(viewer: Ranked, game: GameSummary): Action[] {
  return [
    {
      label: 'End game',
      icon: IconPlayerStop,
      danger: true,
      hidden: !holds(viewer, 'games.end') || !isLive(game) || playsIn(game, viewer.id ?? ''),
      run: () => openDialog(<EndGameDialog game={game} />),
    },
  ];
}
