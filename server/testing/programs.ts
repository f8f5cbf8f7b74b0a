import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { TestContext } from 'vitest';

interface Program {
  names: string[];
  /** Where installers put it, when that is not on the PATH. */
  folders: string[];
  install: string;
}

const PROGRAMS = {
  caddy: { names: ['caddy'], folders: [], install: 'sudo apt-get install caddy' },
  chromium: {
    // The headless shell is the same engine without the windows, which cost a second for each tab.
    names: [
      'chromium-headless-shell',
      'chromium',
      'chromium-browser',
      'google-chrome',
      'Chromium',
      'Google Chrome',
    ],
    folders: [
      '/Applications/Chromium.app/Contents/MacOS',
      '/Applications/Google Chrome.app/Contents/MacOS',
    ],
    install: 'sudo apt-get install chromium-headless-shell',
  },
  compose: {
    names: ['docker-compose'],
    folders: ['/usr/libexec/docker/cli-plugins', '/usr/local/lib/docker/cli-plugins'],
    install: 'micromamba install -c conda-forge docker-compose',
  },
  curl: { names: ['curl'], folders: [], install: 'sudo apt-get install curl' },
  haproxy: { names: ['haproxy'], folders: ['/usr/sbin'], install: 'sudo apt-get install haproxy' },
  jq: { names: ['jq'], folders: [], install: 'sudo apt-get install jq' },
  nginx: { names: ['nginx'], folders: ['/usr/sbin'], install: 'sudo apt-get install nginx' },
  openssl: { names: ['openssl'], folders: [], install: 'sudo apt-get install openssl' },
  pgbouncer: {
    names: ['pgbouncer'],
    folders: ['/usr/sbin'],
    install: 'sudo apt-get install pgbouncer',
  },
  postgresql: {
    names: ['initdb'],
    folders: [18, 17, 16, 15, 14].map((version) => `/usr/lib/postgresql/${version}/bin`),
    install: 'sudo apt-get install postgresql',
  },
  redis: { names: ['redis-server'], folders: [], install: 'sudo apt-get install redis-server' },
} satisfies Record<string, Program>;

export type ProgramName = keyof typeof PROGRAMS;

export function findProgram(name: ProgramName): string | undefined {
  const { names, folders } = PROGRAMS[name];
  return [...folders, ...(process.env.PATH ?? '').split(delimiter)]
    .flatMap((folder) => names.map((file) => join(folder, file)))
    .find((path) => existsSync(path));
}

/** The program's path. Without it the test is skipped, or under `CI=true` fails. */
export function needProgram(name: ProgramName, context: Pick<TestContext, 'skip'>): string {
  const path = findProgram(name);
  if (path !== undefined) return path;
  const note = `${name} is not installed. Install it with: ${PROGRAMS[name].install}`;
  if (process.env.CI === 'true') throw new Error(note);
  return context.skip(note);
}
