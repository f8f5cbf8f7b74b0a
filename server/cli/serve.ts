import { startNode } from '../app.ts';
import { readConfig } from '../base/config.ts';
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
  const node = await startNode(readConfig(process.env));
  announce(node, setupNotice(node.setupUrl));
  await stop;
  node.services.log.info({ event: 'stopping' }, 'Closing sockets and writing what is pending');
  await node.close();
  process.exit(0);
}
