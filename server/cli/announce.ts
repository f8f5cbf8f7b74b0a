import { styleText } from 'node:util';
import type { RunningNode } from '../app.ts';

export interface Announcement {
  /** For a program: added to the `ready` log line. They hold the only way in, if there are any. */
  fields: Record<string, unknown>;
  /** The same for a person at a terminal. */
  lines: string[];
}

export function highlight(text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors()
    ? styleText(['bold', 'cyan'], text)
    : text;
}

/** Says that the node is serving, and how to get in. */
export function announce(
  { url, transport, services }: RunningNode,
  { fields, lines }: Announcement,
): void {
  if (process.stdout.isTTY) {
    const banner = ['', `Gatehouse is serving at ${highlight(services.site.url)}`, ...lines, ''];
    process.stdout.write(banner.map((line) => (line ? `  ${line}\n` : '\n')).join(''));
    return;
  }
  // A quiet log level must not hide the way in.
  const log =
    Object.keys(fields).length > 0 ? services.log.child({}, { level: 'info' }) : services.log;
  log.info({ event: 'ready', url, transport, ...fields }, `Serving at ${url}`);
}
