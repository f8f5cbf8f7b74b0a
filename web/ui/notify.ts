import { notifications } from '@mantine/notifications';
import { failureOf } from './failure.ts';

const look = { withBorder: true, closeButtonProps: { 'aria-label': 'Dismiss' } };

export function notify(message: string): void {
  notifications.show({ ...look, message, role: 'status' });
}

export function notifyFailure(error: unknown): void {
  notifications.show({ ...look, message: failureOf(error).message, color: 'red', autoClose: 8000 });
}
