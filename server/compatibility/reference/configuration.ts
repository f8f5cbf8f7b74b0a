import { DEFAULT_SETTINGS } from '../../../shared/schemas/settings.ts';
import { variables } from '../../base/config.ts';
import { commandHelps } from '../surface/commands.ts';
import { scrapeEmptyInstallation } from '../surface/metrics.ts';
import type { Comments, Member } from './comments.ts';
import { code, page, table } from './markdown.ts';

/** An object or an empty list says nothing as a default. */
function withDefaults(noun: string, members: Member[], defaults: object): string {
  const rows = members.map(({ name, comment }) => {
    const value: unknown = defaults[name as keyof object];
    const plain = value === null || !['object', 'undefined'].includes(typeof value);
    return [code(name), plain ? code(String(value)) : '', comment];
  });
  return table([noun, 'Default', 'Meaning'], rows);
}

export function configurationPage(comments: Comments): string {
  const settings = (...path: string[]): Member[] =>
    comments.members('shared/schemas/settings.ts', 'settings', 'shape', ...path);
  return page(
    'Variables and settings',
    '## Variables',
    'A bad value stops the start with its name, and an empty one counts as unset. The log warns of a `GATEHOUSE_` variable that is not known. No `.env` file is read.',
    withDefaults(
      'Variable',
      comments.members('server/base/config.ts', 'variables', 'shape'),
      variables.parse({}),
    ),
    '## Settings',
    'Admins change these in the console or with `settings.update`, and they apply at once.',
    withDefaults('Setting', settings(), DEFAULT_SETTINGS),
    '## Limits',
    'These settings are under `limits`, as in `{ "limits": { "chatsPerUser": 60 } }`.',
    withDefaults('Limit', settings('limits', 'shape'), DEFAULT_SETTINGS.limits),
  );
}

export async function commandsPage(): Promise<string> {
  const commands = (await commandHelps()).filter(([, help]) => !help.includes('\nCommands:'));
  return page(
    'Commands',
    'In a clone, run these as `npm run gatehouse -- …`. In a project of your own, the command is `node_modules/.bin/gatehouse`. Give them the same [variables](configuration.md) as the server.',
    ...commands.map(([name, help]) => `## ${code(name)}\n\n\`\`\`text\n${help.trim()}\n\`\`\``),
  );
}

export async function metricsPage(): Promise<string> {
  const families = (await scrapeEmptyInstallation()).matchAll(
    /^# HELP (\S+) (.*)\n# TYPE \S+ (\S+)([^#]*)/gm,
  );
  const rows = [...families].map(([, name = '', help = '', type = '', samples = '']) => {
    const labels = samples.match(/\b(?!le=|version=)\w+="[^"]*"/g) ?? [];
    return [code(name), type, [...new Set(labels)].map(code).join(', '), help];
  });
  return page(
    'Metrics',
    "`GET /metrics` answers in Prometheus's text format to an API key with the `read` scope, so it fails while the database is down. The figures are the node's own and start at zero, so scrape each node. No label holds a player, a room or an address. Histograms have buckets from 0.1 ms to 5 s.",
    '```yaml\nscrape_configs:\n  - job_name: gatehouse\n    authorization:\n      credentials_file: /etc/prometheus/gatehouse.key\n    static_configs:\n      - targets: ["127.0.0.1:8080"]\n```',
    table(['Metric', 'Type', 'Labels', 'Meaning'], rows),
  );
}
