import type { Transport } from '../../../shared/schemas/cluster.ts';
import type { Logger } from '../../base/logger.ts';
import { OperatorError } from '../../base/operator-error.ts';
import type { Listener } from './listener.ts';
import { NodeListener } from './node/listener.ts';
import { howToInstall, thisMachine } from './uws/builds.ts';
import { UwsListener } from './uws/listener.ts';
import { loadUws } from './uws/load.ts';

export { checkListenable } from './address.ts';
export type {
  BodyStream,
  Head,
  HeaderList,
  Listener,
  Message,
  Reply,
  Socket,
  SocketHandlers,
} from './listener.ts';

/** `transport` is for reports only. */
export function chooseListener(
  wanted: Transport | 'auto',
  log: Logger,
): { transport: Transport; listener: Listener } {
  if (wanted !== 'node') {
    const { uws, causes } = loadUws();
    if (uws) return { transport: 'uws', listener: new UwsListener(uws) };
    const problem = `No build of uWebSockets.js loads on Node ${process.versions.node}, ${process.platform} ${process.arch}${causes.map((cause) => ` (${cause})`).join('')}.`;
    const advice = howToInstall(thisMachine());
    if (wanted === 'uws') throw new OperatorError(`GATEHOUSE_TRANSPORT: ${problem} ${advice}`);
    log.info(`${problem} Serving on node:http and ws, which do the same more slowly. ${advice}`);
  }
  return { transport: 'node', listener: new NodeListener() };
}
