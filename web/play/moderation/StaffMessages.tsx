import { CloseButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { Notice } from '../../ui/Notice.tsx';
import { createStore, useStore } from '../../ui/store.ts';
import { login } from '../api.ts';

const SHOWN_AT_ONCE = 3;

const messages = createStore<{ key: number; title: string; text: string }[]>([]);
login.subscribe(() => messages.set([]));

export function showStaffMessage(title: string, text: string): void {
  const before = messages.get();
  const key = (before.at(-1)?.key ?? 0) + 1;
  messages.set([...before, { key, title, text }]);
}

function dismiss(key: number): void {
  messages.set(messages.get().filter((message) => message.key !== key));
}

/** They stay until dismissed, because the server does not send them again. */
export function StaffMessages(): ReactNode {
  return useStore(messages)
    .slice(-SHOWN_AT_ONCE)
    .map(({ key, title, text }) => (
      <Notice
        key={key}
        tone="info"
        title={title}
        action={<CloseButton aria-label="Dismiss" onClick={() => dismiss(key)} />}
      >
        <bdi>{text}</bdi>
      </Notice>
    ));
}
