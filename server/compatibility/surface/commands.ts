import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { commandPath } from '../../testing/command-path.ts';
import type { Surface } from './record.ts';
import { factsOf, type Schema } from './shapes.ts';

/** The first column of one section of a command's help. */
function termsUnder(heading: string, help: string): string[] {
  const section = help.split(/\r?\n\r?\n/).find((part) => part.startsWith(`${heading}:`)) ?? '';
  return [...section.matchAll(/^ {2}(\S+(?: \S+)*)/gm)].map(([, term = '']) => term);
}

function inputOf(help: string): Schema {
  const usage = help.slice(0, help.indexOf('\n')).replace(/\[(options|command)\]/g, '');
  const properties: Record<string, Schema> = {};
  const required: string[] = [];
  for (const [place, argument] of (usage.match(/[<[]\S+/g) ?? []).entries()) {
    properties[`argument${place + 1}`] = { type: 'string' };
    if (argument.startsWith('<')) required.push(`argument${place + 1}`);
  }
  for (const option of termsUnder('Options', help)) {
    for (const flag of option.match(/(?<!\S)--?[\w-]+/g) ?? [])
      properties[flag] = { type: /[<[]/.test(option) ? 'string' : 'boolean' };
  }
  return { type: 'object', properties, required };
}

/** The built command's own `--help`, and that of each command under it, by their words. */
export async function commandHelps(words: string[] = []): Promise<[string, string][]> {
  const args = [commandPath(), ...words, '--help'];
  const { stdout: help } = await promisify(execFile)(process.execPath, args);
  const helps: [string, string][] = [[['gatehouse', ...words].join(' '), help]];
  for (const term of termsUnder('Commands', help)) {
    const name = term.replace(/[ |].*/, '');
    if (name !== 'help') helps.push(...(await commandHelps([...words, name])));
  }
  return helps;
}

export async function commandSurface(): Promise<Surface> {
  const helps = await commandHelps();
  return Object.fromEntries(
    helps.map(([name, help]) => [`command ${name}`, factsOf('input', inputOf(help))]),
  );
}
