import type { ReactNode } from 'react';
import { gameRoom } from '../../../shared/protocol.ts';
import type { GameView } from '../../../shared/schemas/games.ts';
import { Badge } from '../../ui/Badge.tsx';
import { Section } from '../../ui/Page.tsx';
import { ReportButton } from '../moderation/ReportButton.tsx';
import classes from '../play.module.css';

export function Seats({ game }: { game: GameView }): ReactNode {
  return (
    <Section title="Players">
      <ul className={classes.list}>
        {game.seats.map(({ seat, userId, username, forfeited }) => (
          <li key={seat}>
            <bdi className={classes.grow}>{username}</bdi>
            {seat === game.seat && <Badge tone="info">You</Badge>}
            {userId === game.hostId && <Badge>Host</Badge>}
            {userId === null && <Badge>Bot</Badge>}
            {forfeited && <Badge tone="warning">Left</Badge>}
            {game.result?.scores?.[seat]}
            <ReportButton userId={userId} username={username} room={gameRoom(game.id)} />
          </li>
        ))}
      </ul>
    </Section>
  );
}
