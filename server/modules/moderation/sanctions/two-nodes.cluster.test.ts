import { expect, test } from 'vitest';
import { holdNextCall } from '../../../testing/gateway.ts';
import { enter, lobby } from '../../../testing/night.ts';
import { startServer } from '../../../testing/server.ts';
import { reason, undoLatest } from '../../../testing/undo.ts';

test('a player who hears of a mute is muted, though their node has yet to read it', async () => {
  const { server, admin } = await lobby(await startServer());
  const peer = await server.peer();
  const [first, second] = [await server.player(), await server.player()];
  const mute = ({ id }) => admin.api.users.mute.mutate({ userId: id, reason, durationSeconds: 60 });
  const answerOnceTold = async (account, act) => {
    const player = await enter(peer, account);
    expect(await player.say('before')).toMatchObject({ type: 'published' });
    const recheck = holdNextCall(peer.services.authenticator, 'authenticate');
    await act();
    await player.socket.next({ event: 'moderation:muted' });
    await recheck.reached;
    const answer = await player.say('after');
    await recheck.release();
    return answer;
  };

  expect(await answerOnceTold(first, () => mute(first))).toMatchObject({ code: 'USER_MUTED' });

  await mute(second);
  await admin.api.users.unmute.mutate({ userId: second.id, reason });
  expect(await answerOnceTold(second, () => undoLatest(admin))).toMatchObject({
    code: 'USER_MUTED',
  });
});
