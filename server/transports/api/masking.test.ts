import { expect, test } from 'vitest';
import { outcome } from '../../testing/client.ts';
import { callByName, PROCEDURE_ROWS } from '../../testing/procedure-table.ts';
import { startServer } from '../../testing/server.ts';

const EMAIL = 'private.person@post.example';
const ADDRESSES = ['203.0.113.77', '2001:db8:77:78::79'];
/** Any of the above, an address that the harness gave out, or the /64 of one. */
const WHOLE = /private\.person|post\.example|203\.0\.113|2001:db8:77|\b100\.\d+\.\d+\.7\b/;

const staffRows = Object.entries(PROCEDURE_ROWS).filter(([, row]) => row.lowest === 'moderator');

test.each(staffRows)(
  '%s gives a moderator no whole email or address, by HTTP or by frame',
  async (name, row) => {
    const server = await startServer();
    const [admin, caller] = [await server.admin(), await server.moderator()];
    const socket = await caller.connect();
    const answers = [];
    for (const [index, ask] of [
      (input) => callByName(server, caller, name, input),
      (input) => socket.call(name, input),
    ].entries()) {
      const target = await server.player(undefined, `${index}.${EMAIL}`);
      const reason = `Writes as ${EMAIL}, from ${ADDRESSES.join(' and ')}`;
      await admin.api.users.kick.mutate({ userId: target.id, reason });
      const earlier = await server.player();
      await admin.api.users.ban.mutate({ userId: earlier.id, reason, durationSeconds: 60 });
      for (const address of ADDRESSES) {
        await target.connect({ address });
        await outcome(
          server
            .api({ address })
            .auth.login.mutate({ username: target.username, password: 'wrong' }),
        );
      }
      await server.events();

      answers.push(await ask(await row.input?.({ server, admin, caller, target })));
      answers.push(
        await callByName(server, caller, 'users.ban', {
          userId: earlier.id,
          reason: 'Again',
          durationSeconds: 1,
        }),
      );
    }

    expect(answers.map((answer) => answer.error?.data.appCode ?? answer.code)).toEqual([
      row.ends,
      'ALREADY_BANNED',
      row.ends,
      'ALREADY_BANNED',
    ]);
    expect(JSON.stringify([answers, socket.frames])).not.toMatch(WHOLE);
  },
);
