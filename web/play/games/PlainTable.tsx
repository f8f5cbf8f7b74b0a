import { Button, Code, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Panel } from '../../ui/Page.tsx';
import { SeatName } from './SeatName.tsx';
import { TurnTimer } from './TurnTimer.tsx';
import type { TableProps } from './table.ts';

/** Makes any game playable before it has a table of its own. */
export function PlainTable({ game, onMove }: TableProps): ReactNode {
  return (
    <Panel>
      <Stack>
        {game.turn !== null && (
          <Group justify="space-between">
            <Text fw={600} size="lg" role="status">
              {game.turn === game.seat ? (
                'Your turn'
              ) : (
                <>
                  Waiting for <SeatName game={game} seat={game.turn} />
                </>
              )}
            </Text>
            <TurnTimer game={game} />
          </Group>
        )}
        <Code block style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
          {JSON.stringify(game.view, null, 2)}
        </Code>
        <Group gap={8}>
          {game.legalMoves.map((move) => (
            <Button key={JSON.stringify(move)} variant="default" onClick={() => onMove(move)}>
              {typeof move === 'string' ? move : JSON.stringify(move)}
            </Button>
          ))}
        </Group>
      </Stack>
    </Panel>
  );
}
