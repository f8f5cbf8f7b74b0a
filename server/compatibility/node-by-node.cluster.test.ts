import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { outcome, PASSWORD } from '../testing/client.ts';
import { freePort } from '../testing/daemons.ts';
import { buildFirstRelease, hasFirstRelease } from '../testing/first-release.ts';
import { enter, LOBBY, protect } from '../testing/night.ts';
import { runCommand, startProduct } from '../testing/product.ts';
import { startProxy } from '../testing/proxies.ts';
import { collect } from '../testing/sdk.ts';
import { freshPostgres, freshStorage, temporaryFolder } from '../testing/storage.ts';
import { FIRST_ADMIN, signUp } from '../testing/two-nodes.ts';

const terms = { reason: 'Spam', durationSeconds: null };

test.runIf(hasFirstRelease())(
  'nodes of 0.1.0 are upgraded one by one behind Caddy, and serve beside new ones',
  async (context) => {
    const folder = temporaryFolder();
    buildFirstRelease(folder);
    const env = {
      ...(await freshStorage()),
      GATEHOUSE_DATABASE_URL: await freshPostgres('template0'),
      ...FIRST_ADMIN,
    };
    const ports = [String(await freePort()), String(await freePort())];
    const startOld = (PORT) =>
      startProduct(
        { ...env, PORT },
        ['serve'],
        onTestFinished,
        join(folder, 'dist/server/cli/main.js'),
      );
    const [first, old] = [await startOld(ports[0]), await startOld(ports[1])];
    const caddy = await startProxy('caddy', [first.url, old.url], context);
    const admin = await old.api().auth.login.mutate({ username: 'admin', password: PASSWORD });

    // A player of the old game, who stays through it all.
    const stayer = await signUp(old, 'stayer');
    await old.api(stayer).rooms.create.mutate({ name: 'lobby', visibility: 'public' });
    const chatter = async (node, name) => {
      const player = await signUp(node, name);
      await node.api(stayer).rooms.addMember.mutate({ room: LOBBY, userId: player.id });
      return enter(node, player);
    };
    const { createClient } = await import(join(folder, 'dist/shared/client/node.js'));
    const client = createClient({
      url: caddy.url,
      refresh: false,
      openSocket: (url) => new WebSocket(url, { ca: caddy.ca }),
    });
    client.setToken(stayer.token);
    onTestFinished(() => client.setToken(null));
    const socket = client.connect();
    const events = collect(socket, 'event');
    await socket.subscribe(LOBBY);

    await first.stop();
    const fresh = await startProduct({ ...env, PORT: ports[0] });
    await expect(startOld('0')).rejects.toThrow(/newer/);

    const [onOld, onNew] = [await chatter(old, 'on_old'), await chatter(fresh, 'on_new')];
    await onOld.say('from the old');
    expect(await onNew.socket.next({ event: 'chat' })).toMatchObject({
      data: { text: 'from the old' },
    });
    await onNew.say('from the new');
    await expect.poll(() => onOld.socket.frames.at(-1).data).toEqual({ text: 'from the new' });
    await old
      .api(stayer)
      .reports.create.mutate({ userId: onOld.id, category: 'spam', room: LOBBY });
    await fresh.api(admin).settings.update.mutate({ limits: { roomsPerUser: 7 } });
    await expect
      .poll(async () => (await old.api(admin).settings.get.query()).limits.roomsPerUser)
      .toBe(7);

    await old.api(admin).settings.update.mutate({ retentionDays: 40 });

    // The guide says to wait with this. Sanctions must hold even for an admin who does not.
    await protect({ api: fresh.api(admin) });
    await fresh.api(admin).users.mute.mutate({ userId: onOld.id, ...terms });
    await onOld.socket.next({ event: 'moderation:muted' });
    // A node of 0.1.0 passes the news on at once, and only then reads the mute.
    await expect.poll(() => onOld.say('muted')).toMatchObject({ code: 'USER_MUTED' });
    const { id: caseId } = await fresh.api(admin).cases.claimNext.mutate();
    await fresh.api(admin).cases.decide.mutate({ caseId, decision: 'ban', ...terms });
    await old.api(admin).users.ban.mutate({ userId: onNew.id, ...terms });
    for (const { socket } of [onOld, onNew])
      expect((await socket.closed).reason).toBe('USER_BANNED');
    expect(await outcome(old.api(admin).audit.list.query())).toBe('ok');
    expect(await outcome(old.api(admin).cluster.status.query())).toBe('ok');

    await old.stop();
    const second = await startProduct({ ...env, PORT: ports[1] });
    await expect.poll(() => socket.state.status).toBe('open');
    await socket.publish(LOBBY, 'chat', { text: 'oh shit' });
    await expect.poll(() => events.at(-1).data).toEqual({ text: 'oh ****' });
    expect(await second.api(admin).settings.get.query()).toMatchObject({
      retentionDays: 40,
      chatRetentionHours: 72,
    });
    expect(await runCommand(['audit', 'verify'], env)).toMatchObject({ code: 0 });
    expect(
      [old, fresh, second].flatMap(({ logs }) => logs).filter(({ level }) => level === 'error'),
    ).toEqual([]);
  },
);
