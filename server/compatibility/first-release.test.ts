import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../base/paths.ts';
import { outcome, PASSWORD } from '../testing/client.ts';
import { freePort } from '../testing/daemons.ts';
import { buildFirstRelease, hasFirstRelease } from '../testing/first-release.ts';
import { Guide, runScript, serveScript } from '../testing/guides.ts';
import { LOBBY, lobby, protect } from '../testing/night.ts';
import { collect } from '../testing/sdk.ts';
import { startLiveServer } from '../testing/server.ts';
import { shared, temporaryFolder } from '../testing/storage.ts';
import { FIRST_ADMIN, signUp } from '../testing/two-nodes.ts';

const firstRelease = shared(async (atEnd) => {
  const folder = temporaryFolder(atEnd);
  buildFirstRelease(folder);
  return folder;
});

describe.runIf(hasFirstRelease())('release 0.1.0, built from git', () => {
  test("its SDK runs its own manual's program against today's server", async () => {
    const [folder, server] = [await firstRelease(), await startLiveServer()];
    await protect(await server.admin());
    const source = new Guide('sdk.md', folder).blocks('js').join('\n');
    const promised = [...source.matchAll(/\/\/ Prints: (.*)/g)].map(([, line]) => line);
    // Inside that release's folder, the package's name leads to its own build.
    writeFileSync(join(folder, 'game.mjs'), source.replaceAll('http://127.0.0.1:8080', server.url));

    expect(promised).toContain('completed');
    expect((await runScript('node game.mjs', folder)).trim().split('\n')).toEqual(promised);
  });

  test('its SDK meets rules, a restart, a warning, an undo and a ban', async () => {
    const { createClient } = await import(join(await firstRelease(), 'dist/shared/client/node.js'));
    const { server, admin } = await lobby(
      await startLiveServer({ PORT: String(await freePort()) }),
    );
    await protect(admin);
    const client = createClient({ url: server.url });
    onTestFinished(() => client.setToken(null));
    const { id: userId } = await client.guest();
    const socket = client.connect();
    const [events, warnings] = [collect(socket, 'event'), collect(socket, 'moderation:warned')];
    const say = (text) => socket.publish(LOBBY, 'chat', { text });
    await socket.subscribe(LOBBY);
    await expect(say('www.spam.net')).rejects.toMatchObject({ code: 'MESSAGE_BLOCKED' });

    const { users, audit } = (await server.restart()).api(admin);
    await expect.poll(() => socket.state.status).toBe('open');
    await say('oh shit');
    await expect.poll(() => events).toMatchObject([{ data: { text: 'oh ****' } }]);
    await users.warn.mutate({ userId, reason: 'Language' });
    await expect.poll(() => warnings).toMatchObject([{ reason: 'Language' }]);
    const [{ id: entryId }] = (await audit.mine.query()).items;
    await audit.undo.mutate({ entryId, reason: 'Too strict' });
    await expect.poll(() => events.at(-1).event).toBe('moderation:undone');

    await users.ban.mutate({ userId, reason: 'Cheating', durationSeconds: null });
    await expect
      .poll(() => socket.state)
      .toMatchObject({
        status: 'closed',
        error: { code: 'USER_BANNED', details: { reason: 'Cheating' } },
      });
  });

  test('its used SQLite installation upgrades as the guide says, and the backup is the way back', async () => {
    const [folder, deploying] = [temporaryFolder(), new Guide('guides/deploy.md')];
    const [serve] = deploying.blocks('sh');
    const [backup, verify] = new Guide('guides/upgrade.md').blocks('sh');
    deploying.saveFiles(folder);
    const install = (root) => {
      rmSync(join(folder, 'dist'), { force: true });
      symlinkSync(join(root, 'dist'), join(folder, 'dist'), 'junction');
    };
    install(await firstRelease());
    const old = await serveScript(serve, folder, FIRST_ADMIN);
    const admin = await old.api().auth.login.mutate({ username: 'admin', password: PASSWORD });
    const [honest, cheater] = [await signUp(old, 'honest'), await signUp(old, 'cheater')];
    await old
      .api(admin)
      .users.ban.mutate({ userId: cheater.id, reason: 'Aimbot', durationSeconds: null });
    const standing = (node) =>
      Promise.all([honest, cheater].map((user) => outcome(node.api(user).auth.me.query())));

    await runScript(backup, folder);
    await old.stop();
    install(packagePath());
    const upgraded = await serveScript(serve, folder);
    expect(await runScript(verify, folder)).toContain('intact');
    expect(await standing(upgraded)).toEqual(['ok', 'USER_BANNED']);
    await protect({ api: upgraded.api(admin) });
    await upgraded.stop();

    install(await firstRelease());
    await expect(runScript(verify, folder)).rejects.toThrow(/newer/);
    await runScript(backup.replace(' backup ', ' restore '), folder);
    expect(await standing(await serveScript(serve, folder))).toEqual(['ok', 'USER_BANNED']);
  });
});
