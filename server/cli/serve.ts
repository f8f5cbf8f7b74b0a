import { STOP_MS, startNode } from '../app.ts';
import { systemClock } from '../base/clock.ts';
import { readConfig, unknownVariables } from '../base/config.ts';
import { endsWithin } from '../base/deadline.ts';
import { createLogger } from '../base/logger.ts';
import { type Announcement, announce, highlight } from './announce.ts';
import { stopRequested } from './signals.ts';

function setupNotice(setupUrl: string | null): Announcement {
  if (setupUrl === null) return { fields: {}, lines: [] };
  return {
    fields: { setupUrl },
    lines: ['', 'Create the first admin with this link. It works once:', '', highlight(setupUrl)],
  };
}

export async function serve(): Promise<void> {
  const stop = stopRequested();
  const config = readConfig(process.env);
  const log = createLogger(config.logLevel);
  const unknown = unknownVariables(process.env);
  if (unknown.length > 0)
    log.warn(`Ignoring ${unknown.join(', ')}. \`gatehouse serve --help\` lists the variables.`);
  const starting = startNode(config, { log });
  await Promise.race([starting, stop]);
  if (!(await endsWithin(systemClock, STOP_MS, starting))) {
    log.error(
      { event: 'stop_timed_out', waitingFor: 'the start' },
      'Gave up waiting for the start',
    );
    process.exit(1);
  }
  const node = await starting;
  announce(node, setupNotice(node.setupUrl));
  await stop;
  log.info({ event: 'stopping' }, 'Closing sockets and writing what is pending');
  await node.close();
  process.exit(0);
}
