import { Box, Button, Group, Text, TextInput } from '@mantine/core';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import type { GatehouseError } from '../../../shared/client/index.ts';
import { CHAT_EVENT, gameRoom } from '../../../shared/protocol.ts';
import { Section } from '../../ui/Page.tsx';
import { lengthWithin } from '../../ui/rules.ts';
import { gateway } from '../gateway.ts';
import { MuteNotice } from '../moderation/MuteNotice.tsx';
import { refreshStanding, useStanding } from '../moderation/standing.ts';
import classes from '../play.module.css';
import { Writes } from '../Writes.tsx';
import { ChatMessage } from './ChatMessage.tsx';
import { useMessages } from './use-messages.ts';

const checkLength = lengthWithin({ min: 1, max: 500 });

function Composer({ room }: { room: string }): ReactNode {
  const [draft, setDraft] = useState('');
  const [problem, setProblem] = useState<string | null>(null);
  const { mute } = useStanding();

  function send(event: SyntheticEvent): void {
    event.preventDefault();
    const text = draft.trim();
    if (text === '' || mute) return;
    const tooLong = checkLength(text);
    setProblem(tooLong);
    if (tooLong) return;
    setDraft('');
    gateway()
      .publish(room, CHAT_EVENT, { text })
      .catch(({ code, message }: GatehouseError) => {
        if (code === 'USER_MUTED') void refreshStanding();
        else setProblem(message);
        setDraft((typedSince) => `${text} ${typedSince}`.trim());
      });
  }

  // The field stays during a mute, or the rest of a half-typed line would be taken for the game's keys.
  return (
    <form onSubmit={send}>
      {mute && (
        <Box mb={8}>
          <MuteNotice {...mute} />
        </Box>
      )}
      <Group gap={8} align="flex-start" wrap="nowrap">
        <TextInput
          aria-label="Message"
          placeholder="Say something"
          autoComplete="off"
          enterKeyHint="send"
          dir="auto"
          flex={1}
          readOnly={mute !== null}
          value={draft}
          error={problem}
          errorProps={{ role: 'alert' }}
          onChange={(event) => setDraft(event.target.value)}
        />
        <Button type="submit" variant="default" disabled={mute !== null}>
          Send
        </Button>
      </Group>
    </form>
  );
}

/** It only listens: the page holds the subscription to the game's room. */
export function Chat({ gameId, canWrite }: { gameId: string; canWrite: boolean }): ReactNode {
  const room = gameRoom(gameId);
  const messages = useMessages(room);
  return (
    <Section title="Chat">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div className={classes.chat} role="log" aria-label="Messages" tabIndex={0}>
        <div>
          {messages.length === 0 && <Text c="dimmed">No messages yet.</Text>}
          {messages.map((message) => (
            <ChatMessage key={message.messageId} {...message} room={room} />
          ))}
        </div>
      </div>
      {canWrite ? (
        <Writes>
          <Composer room={room} />
        </Writes>
      ) : (
        <Text c="dimmed">Only seated players can write.</Text>
      )}
    </Section>
  );
}
