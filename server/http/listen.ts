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

function explain({ code }: NodeJS.ErrnoException, host: string, port: number): string {
  if (code === 'EADDRINUSE') return `PORT: port ${port} on ${host} is in use by another program.`;
  if (code === 'EACCES') return `PORT: this user may not listen on port ${port}.`;
  return `GATEHOUSE_HOST: cannot listen on ${host}, port ${port} (${code}).`;
}

/** uWebSockets.js does not say why it cannot listen, so Node tries first. Returns the address. */
export async function checkListenable(host: string, port: number): Promise<string> {
  const { address } = await lookup(host).catch(() => {
    throw new OperatorError(`GATEHOUSE_HOST: "${host}" is not an address or a known host name.`);
  });
  return new Promise((resolve, reject) => {
    const probe = createServer((socket) => socket.destroy());
    probe.once('error', (error) => reject(new OperatorError(explain(error, address, port))));
    probe.listen(port, address, () => probe.close(() => resolve(address)));
  });
}

export async function listen(
  uws: UwsModule,
  app: UwsApp,
  address: string,
  port: number,
): Promise<Listener> {
  const socket = await new Promise<object | false>((resolve) => {
    (app.listen as unknown as Listen).call(app, address, port, EXCLUSIVE_PORT, resolve);
  });
  if (!socket) throw new OperatorError(`PORT: cannot listen on ${address}, port ${port}.`);
  return {
    port: uws.us_socket_local_port(socket),
    close: () => uws.us_listen_socket_close(socket),
  };
}
