import { startNode } from '../app.ts';
import { readConfig } from '../base/config.ts';

export async function serve(): Promise<void> {
  const node = await startNode(readConfig(process.env));
  const { url, setupUrl } = node;
  const stop = (): void => void node.close().then(() => process.exit(0));
  process.on('SIGTERM', stop).on('SIGINT', stop);
  node.services.log.info(
    { event: 'ready', url, setupUrl: setupUrl ?? undefined },
    `Serving at ${url}`,
  );
}
