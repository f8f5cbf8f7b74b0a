import { lookup } from 'node:dns/promises';
import { createServer } from 'node:net';
import { OperatorError } from '../base/operator-error.ts';
import type { UwsApp, UwsModule } from './uws.ts';

export interface Listener {
  port: number;
  close(): void;
}

/** Without it, a second server binds the same port in silence and takes half the players. */
const EXCLUSIVE_PORT = 1;

/** The typings lack the form that takes a host and options together. */
type Listen = (
  host: string,
  port: number,
  options: number,
  done: (socket: object | false) => void,
) => void;

/** uWebSockets.js does not say why it could not listen, so Node is asked to try. */
function diagnose(host: string, port: number): Promise<string> {
  return new Promise((resolve) => {
    const probe = createServer().once('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EADDRINUSE')
        resolve(`PORT: port ${port} on ${host} is in use by another program.`);
      else if (error.code === 'EACCES') resolve(`PORT: this user may not listen on port ${port}.`);
      else resolve(`GATEHOUSE_HOST: cannot listen on ${host}, port ${port} (${error.code}).`);
    });
    probe.listen(port, host, () =>
      probe.close(() => resolve(`PORT: cannot listen on ${host}, port ${port}.`)),
    );
  });
}

export async function listen(
  uws: UwsModule,
  app: UwsApp,
  host: string,
  port: number,
): Promise<Listener> {
  const { address } = await lookup(host).catch(() => {
    throw new OperatorError(`GATEHOUSE_HOST: "${host}" is not an address or a known host name.`);
  });
  const socket = await new Promise<object | false>((resolve) => {
    (app.listen as unknown as Listen).call(app, address, port, EXCLUSIVE_PORT, resolve);
  });
  if (!socket) throw new OperatorError(await diagnose(address, port));
  return {
    port: uws.us_socket_local_port(socket),
    close: () => uws.us_listen_socket_close(socket),
  };
}
