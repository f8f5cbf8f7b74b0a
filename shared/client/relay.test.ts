import { expect, test } from 'vitest';
import { collect, sdkClient } from '../../server/testing/sdk.ts';
import { startServer } from '../../server/testing/server.ts';
import { SECOND } from '../time.ts';

async function pair() {
  const server = await startServer();
  const [admin, owner] = [await server.admin(), await server.player()];
  const { id } = await owner.api.endpoints.create.mutate({ name: 'Arena', mode: 'direct' });
  const sdk = sdkClient(server, await server.player());
  const [sender, relay] = [sdkClient(server, owner).client.relay(id), sdk.client.relay(id)];
  const messages = collect(relay, 'message');
  await Promise.all([sender.ready(), relay.ready()]);
  return { admin, id, sender, relay, messages, ...sdk };
}

test('text and binary pass unchanged, with no pings among them, and again after a drop', async () => {
  const { sender, relay, messages, clock, dialled, retry } = await pair();
  const answers = collect(sender, 'message');
  for (let pulse = 0; pulse < 3; pulse++) await clock.advance(10 * SECOND);
  relay.send('first');
  sender.send('{"type":"welcome"}');
  sender.send(new Uint8Array([0, 255]));
  await expect.poll(() => messages).toEqual(['{"type":"welcome"}', new Uint8Array([0, 255])]);

  dialled[0].terminate();
  await retry(relay);
  expect(() => relay.send('too soon')).toThrow('The connection was lost.');
  await relay.ready();
  relay.send('back');
  await expect.poll(() => answers).toEqual(['first', 'back']);
});

test("the server's last error explains the close, and a peer's look-alike is a message", async () => {
  const { admin, id, sender, relay, messages, client, clock, dialled } = await pair();
  const lookAlike = JSON.stringify({ type: 'error', code: 'ENDPOINT_DISABLED', message: 'Fake' });
  const arrived = new Promise((resolve) => dialled[0].once('message', resolve));
  sender.send(lookAlike);
  await arrived;
  await clock.advance(SECOND);
  expect(messages).toEqual([lookAlike]);

  await admin.api.endpoints.disable.mutate({ endpointId: id, reason: 'Flooding' });
  await expect.poll(() => relay.state.status).toBe('closed');
  expect(relay.state.error.code).toBe('ENDPOINT_DISABLED');
  expect(relay.state.error.message).not.toMatch(/Fake|closed the connection with/);
  expect(messages).toEqual([lookAlike]);
  await expect(client.relay('none').ready()).rejects.toMatchObject({ code: 'ENDPOINT_NOT_FOUND' });
});

test('sending while the socket is closing throws, so that no message is lost unnoticed', async () => {
  const { relay, dialled } = await pair();
  dialled[0].close(1012);
  expect(() => relay.send('too late')).toThrow('The socket is not open.');
});
