import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { failureOf, sentenceOf } from './failure.ts';
import { createStore } from './store.ts';

const look = { withBorder: true, closeButtonProps: { 'aria-label': 'Hide this message' } };

/** The console sets this. It adds the offer to undo what was done since a time to a confirmation. */
export const undoOffer = createStore((message: string, _since: number): ReactNode => message);

let latest = '';

/** Takes the place of the one before, so that quick work does not pile them up. */
export function notify(message: ReactNode): void {
  notifications.hide(latest);
  latest = notifications.show({ ...look, message, role: 'status' });
}

export function notifyFailure(error: unknown): void {
  notifications.show({
    ...look,
    message: sentenceOf(failureOf(error)),
    color: 'red',
    autoClose: 8000,
  });
}
