import { Button, Group, Text, TextInput } from '@mantine/core';
import { type ReactNode, type SyntheticEvent, useEffect, useState } from 'react';
import type { GatehouseError } from '../../../shared/client/index.ts';
import { CHAT_EVENT, gameRoom } from '../../../shared/protocol.ts';
import { Section } from '../../ui/Page.tsx';
import { lengthWithin } from '../../ui/rules.ts';
import { gateway } from '../gateway.ts';
import { MuteNotice } from '../moderation/MuteNotice.tsx';
import { refreshStanding, useStanding } from '../moderation/standing.ts';
import classes from '../play.module.css';
import { Writes } from '../Writes.tsx';
import { ChatMessage, type Message } from './ChatMessage.tsx';

const KEPT_MESSAGES = 200;
const checkLength = lengthWithin({ min: 1, max: 500 });

function useMessages(room: string): Message[] {
  const [messages, setMessages] = useState<Message[]>([]);
  useEffect(
    () =>
      gateway().on('event', (heard) => {
        if (heard.room !== room || heard.event !== CHAT_EVENT) return;
        const { text } = heard.data as { text: string };
        setMessages((before) => {
          const key = (before.at(-1)?.key ?? 0) + 1;
          return [...before, { key, room, from: heard.from, text }].slice(-KEPT_MESSAGES);
        });
      }),
    [room],
  );
  return messages;
}

function Composer({ room }: { room: string }): ReactNode {
  const [draft, setDraft] = useState('');
  const [problem, setProblem] = useState<string | null>(null);
  const { mute } = useStanding();

  function send(event: SyntheticEvent): void {
    event.preventDefault();
    const text = draft.trim();
    if (text === '') return;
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

  if (mute) return <MuteNotice {...mute} />;
  return (
    <form onSubmit={send}>
      <Group gap={8} align="flex-start" wrap="nowrap">
        <TextInput
          aria-label="Message"
          placeholder="Say something"
          autoComplete="off"
          enterKeyHint="send"
          dir="auto"
          flex={1}
          value={draft}
          error={problem}
          errorProps={{ role: 'alert' }}
          onChange={(event) => setDraft(event.target.value)}
        />
        <Button type="submit" variant="default">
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
            <ChatMessage key={message.key} message={message} />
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
