import type { GatewaySocket } from '../../../shared/client/index.ts';
import { queryClient } from '../api.ts';
import { showStaffMessage } from './StaffMessages.tsx';
import { refreshStanding } from './standing.ts';

export const MY_REPORTS_KEY = ['reports'];

const OUTCOMES = {
  upheld: 'A moderator upheld your report. Thank you.',
  dismissed: 'A moderator read your report and took no action.',
};

function textOf(data: unknown): string | null {
  const text = (data as { text?: unknown } | null | undefined)?.text;
  return typeof text === 'string' ? text : null;
}

export function followModeration(socket: GatewaySocket): void {
  socket.on('state', ({ status }) => status === 'open' && refreshStanding());
  socket.on('moderation:warned', refreshStanding);
  socket.on('moderation:muted', refreshStanding);
  socket.on('moderation:unmuted', refreshStanding);
  socket.on('moderation:renamed', async () => {
    await queryClient.invalidateQueries({ queryKey: ['me'] });
    await refreshStanding();
    await queryClient.invalidateQueries({ queryKey: ['games'] });
  });
  socket.on('report:resolved', ({ outcome }) => {
    showStaffMessage('Your report', OUTCOMES[outcome]);
    void queryClient.invalidateQueries({ queryKey: MY_REPORTS_KEY });
  });
  socket.on('moderation:appeal_answered', ({ answer }) =>
    showStaffMessage('The answer to your appeal', answer),
  );
  socket.on('moderation:undone', async ({ text }) => {
    showStaffMessage('A message from the staff', text);
    await queryClient.invalidateQueries({ queryKey: ['me'] });
    await refreshStanding();
  });
  socket.on('server:announcement', ({ text }) => showStaffMessage('Announcement', text));
  socket.on('event', ({ room, event, data }) => {
    // In any other room, a player could send an event of this name.
    const text = event === 'notice' && room.startsWith('user:') ? textOf(data) : null;
    if (text) showStaffMessage('A message from the staff', text);
  });
}
