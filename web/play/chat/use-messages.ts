import { useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { CHAT_EVENT } from '../../../shared/protocol.ts';
import type { ChatMessage } from '../../../shared/schemas/rooms.ts';
import { api } from '../api.ts';
import { gateway } from '../gateway.ts';

const KEPT_MESSAGES = 200;

export type Message = Omit<ChatMessage, 'sentAt'>;

export const chatKey = (room: string): string[] => ['games', 'chat', room];

/** What the server kept, and what has been heard since. */
export function useMessages(room: string): Message[] {
  const [heard, setHeard] = useState<Message[]>([]);
  const { data: kept = [] } = useQuery({
    queryKey: chatKey(room),
    queryFn: () => api.rooms.recentChat.query({ room }),
  });
  useEffect(
    () =>
      gateway().on('event', ({ room: where, event, data, from, messageId = '' }) => {
        if (where !== room || event !== CHAT_EVENT) return;
        const { text } = data as { text: string };
        setHeard((before) => [...before, { messageId, from, text }].slice(-KEPT_MESSAGES));
      }),
    [room],
  );
  const byId = new Map([...kept, ...heard].map((message) => [message.messageId, message]));
  // Ids sort by age.
  return [...byId.values()].sort((a, b) => (a.messageId < b.messageId ? -1 : 1));
}
