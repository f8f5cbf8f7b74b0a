import { lookup } from 'node:dns/promises';
import { createServer } from 'node:net';
import { OperatorError } from '../../base/operator-error.ts';

export function cannotListen(host: string, port: number, code = 'no cause given'): OperatorError {
  if (code === 'EADDRINUSE')
    return new OperatorError(`PORT: port ${port} on ${host} is in use by another program.`);
  if (code === 'EACCES')
    return new OperatorError(`PORT: this user may not listen on port ${port}.`);
  return new OperatorError(`GATEHOUSE_HOST: cannot listen on ${host}, port ${port} (${code}).`);
}

/**
 * Tried before the data is opened, and with Node, since uWebSockets.js does not say why it cannot
 * listen. Returns the address.
 */
export async function checkListenable(host: string, port: number): Promise<string> {
  const { address } = await lookup(host).catch(() => {
    throw new OperatorError(`GATEHOUSE_HOST: "${host}" is not an address or a known host name.`);
  });
  return new Promise((resolve, reject) => {
    const probe = createServer((socket) => socket.destroy());
    probe.once('error', ({ code }: NodeJS.ErrnoException) =>
      reject(cannotListen(address, port, code)),
    );
    probe.listen(port, address, () => probe.close(() => resolve(address)));
  });
}
