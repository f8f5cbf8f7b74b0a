import { createVerifier } from 'fast-jwt';
import { Keyring } from '../../base/keyring.ts';

/** The peers' only check: the signature of the same tokens that Gatehouse is given. */
export const verifyToken: (token: string) => { sub: string } = createVerifier({
  key: new Keyring(process.env.GATEHOUSE_SECRET ?? '').key('token').export(),
  algorithms: ['HS256'],
});

export function announce(port: number): void {
  console.log(JSON.stringify({ event: 'ready', url: `http://127.0.0.1:${port}` }));
}
