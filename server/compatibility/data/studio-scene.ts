import { vi } from 'vitest';
import { HOUR } from '../../../shared/time.ts';
import { PASSWORD } from '../../testing/client.ts';
import { startProvider } from '../../testing/issuer.ts';
import { protect, spam } from '../../testing/night.ts';
import type { Account, TestServer } from '../../testing/server.ts';

/** From release 0.2.0 on. */
export interface StudioKeepsakes {
  serverKey: string;
  volunteer: { id: string; token: string };
  /** Signed by a registered issuer, for the account `issuedUserId`. */
  issuerToken: string;
  issuedUserId: string;
  accountsFile: string;
  importedName: string;
  importedBan: string;
  raidCaseId: string;
}

const reason = 'For the record';
const RAIDERS = 12;

/** A studio with its own servers and sign-in moves in, and has a night with a raid. */
export async function actStudioScene(
  server: TestServer,
  staff: Account['api'],
): Promise<StudioKeepsakes> {
  const [importedName, importedBan] = ['veteran', 'studio:banned'];
  const hash = await server.services.hasher.hash(PASSWORD);
  const accountsFile = `username,external_id,password_hash\n${importedName},studio:2,"${hash}"\ngone,studio:3,`;
  await staff.imports.accounts.mutate({ text: accountsFile, dryRun: false });
  await staff.imports.bans.mutate({
    text: `external_id,reason\n${importedBan},Wall hack`,
    dryRun: false,
  });
  for (const { id: userId } of (await staff.users.search.query({ username: 'gone' })).items)
    await staff.users.erase.mutate({ userId, reason });

  const provider = await startProvider(server.clock);
  await staff.issuers.save.mutate({ name: 'provider', ...provider.terms });
  const issuerToken = await provider.token({ exp: server.clock.now() / 1000 + 86_400 });
  const issued = await server.api().auth.exchange.mutate({ token: issuerToken, username: 'ann' });

  const account = { username: 'helper', password: PASSWORD };
  const { user } = await server.api().auth.register.mutate(account);
  await server.api(issued).blocks.add.mutate({ userId: user.id });
  const { id: profile } = await staff.profiles.save.mutate({
    name: 'Greeter',
    permissions: ['users.sanction'],
    maxMuteSeconds: 600,
  });
  await staff.users.setRole.mutate({ userId: user.id, role: 'moderator', profile, reason });
  const { token } = await server.api().auth.login.mutate(account);
  await server.api({ token }).users.warn.mutate({ userId: issued.user.id, reason });
  for (const { id: entryId } of (await staff.audit.list.query({ actorId: user.id })).items)
    await staff.audit.undo.mutate({ entryId, reason });

  await protect({ api: staff });
  const { key } = await staff.apiKeys.create.mutate({ name: 'Game server', scopes: ['server'] });
  const { service } = server.api({ token: key });
  for (let n = 0; n < RAIDERS; n++) {
    const externalId = `raider:${n}`;
    await service.admit.mutate({ externalId });
    await service.chat.mutate({ lines: [{ externalId, room: 'match', text: spam(2 + 6 * n) }] });
  }
  const raidCaseId = await vi.waitUntil(
    async () => (await staff.shield.get.query()).caseId,
    10_000,
  );
  await server.clock.advance(HOUR);

  return {
    serverKey: key,
    volunteer: { id: user.id, token },
    issuerToken,
    issuedUserId: issued.user.id,
    accountsFile,
    importedName,
    importedBan,
    raidCaseId,
  };
}
