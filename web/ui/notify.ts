import { notifications } from '@mantine/notifications';
import { failureOf, sentenceOf } from './failure.ts';

const look = { withBorder: true, closeButtonProps: { 'aria-label': 'Hide this message' } };

let latest = '';

/** Takes the place of the one before, so that quick work does not pile them up. */
export function notify(message: string): void {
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
