import { TOTP, URI } from 'otpauth';
import { SECOND } from '../../shared/time.ts';
import { PASSWORD } from './client.ts';
import type { Account, TestServer } from './server.ts';

/** What an authenticator that scanned `uri` shows at the server's time. */
export function codeFrom(uri: string, server: TestServer): string {
  return TOTP.generate({ secret: URI.parse(uri).secret, timestamp: server.clock.now() });
}

/** Turns TOTP on, and moves the clock to the next code. */
export async function enrol(
  server: TestServer,
  { api }: Pick<Account, 'api'>,
): Promise<{ uri: string; recoveryCodes: string[] }> {
  const { uri } = await api.auth.beginTotp.mutate({ password: PASSWORD });
  const { recoveryCodes } = await api.auth.confirmTotp.mutate({ code: codeFrom(uri, server) });
  await server.clock.advance(30 * SECOND);
  return { uri, recoveryCodes };
}
