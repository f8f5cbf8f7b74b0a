import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../base/paths.ts';
import { temporaryFolder } from '../testing/storage.ts';

const MODULES = [
  'identity',
  'admission',
  'rooms',
  'games',
  'moderation',
  'integrations',
  'insight',
];

/** For each folder, imports that the linter must refuse and imports that it must let through. */
const RULES = {
  'server/cli': {
    refused: ['../../web/ui/a.ts', '../testing/a.ts', '../compatibility/a.ts', '../core/a.ts'],
    allowed: ['../app.ts', '../modules/index.ts', '../modules/games/index.ts'],
  },
  server: {
    refused: [
      './cli/a.ts',
      '../web/a.ts',
      './modules/games/a.ts',
      './transports/listeners/uws/a.ts',
    ],
    allowed: ['./transports/http/a.ts', './modules/index.ts', './transports/listeners/index.ts'],
  },
  'server/transports/http': {
    refused: ['../../app.ts', '../listeners/node/a.ts', 'ws', 'uWebSockets.js'],
    allowed: ['../api/a.ts', '../listeners/index.ts', '@trpc/server'],
  },
  'server/transports/gateway': {
    refused: ['../../cli/a.ts', '../../modules/moderation/bans/a.ts'],
    allowed: ['../../modules/moderation/index.ts'],
  },
  'server/transports/api': { refused: ['../../app.ts'], allowed: ['../../core/index.ts'] },
  'server/transports/listeners/node': { refused: ['../../http/a.ts'], allowed: ['ws'] },
  'server/modules': { refused: ['../app.ts', './games/a.ts'], allowed: ['./games/index.ts'] },
  // Every pair of modules, so no circle can cross a wall.
  ...Object.fromEntries(
    MODULES.map((name, level) => [
      `server/modules/${name}`,
      {
        refused: [
          '../index.ts',
          './index.ts',
          '../../core/a.ts',
          ...MODULES.slice(level + 1).map((higher) => `../${higher}/index.ts`),
          ...MODULES.filter((other) => other !== name).map((other) => `../${other}/a.ts`),
        ],
        allowed: [
          './a.ts',
          '../../core/index.ts',
          ...MODULES.slice(0, level).map((lower) => `../${lower}/index.ts`),
        ],
      },
    ]),
  ),
  'server/modules/moderation/bans': {
    refused: [
      '../../../transports/api/a.ts',
      '../../../transports/gateway/a.ts',
      '../../../transports/listeners/index.ts',
      '../../../app.ts',
      '../../index.ts',
      '../../insight/index.ts',
      '../../identity/users/a.ts',
      '@trpc/server',
      '@trpc/server/adapters/fetch',
      'uWebSockets.js',
      '@trufflesuite/uws-js-unofficial',
    ],
    allowed: ['../../../db/a.ts', '../cases/a.ts', '../../../../shared/schemas/gateway.ts'],
  },
  'server/core/audit': {
    refused: ['../../modules/identity/index.ts', '../../modules/index.ts', '../../app.ts'],
    allowed: ['../calls/a.ts', '@trpc/server'],
  },
  'server/db/sqlite': {
    refused: ['../../core/index.ts', '../../modules/games/index.ts'],
    allowed: ['../../base/a.ts'],
  },
  'server/cluster': { refused: ['../transports/gateway/a.ts'], allowed: ['../base/a.ts'] },
  'server/base': { refused: ['../db/a.ts', '../app.ts'], allowed: ['../../shared/a.ts', 'pino'] },
  'server/modules/games/golf': {
    refused: [
      '../a.ts',
      '../../../base/a.ts',
      '../../../db/a.ts',
      '../../../app.ts',
      'node:fs',
      'drizzle-orm',
    ],
    allowed: ['../../../../shared/a.ts', './a.ts'],
  },
  'shared/schemas': { refused: ['../../server/index.ts', '../../web/a.ts'], allowed: ['../a.ts'] },
  'shared/client': {
    refused: ['../../server/app.ts', 'Other from ../../server/index.ts', '../../web/a.ts'],
    allowed: ['../a.ts', '../../server/index.ts', '@trpc/server'],
  },
  'web/client': {
    refused: ['../../server/transports/api/router.ts', 'Other from ../../server/index.ts'],
    allowed: ['../../server/index.ts', '@trpc/server'],
  },
  'web/play': {
    refused: ['../app/a.ts', '../features/bans/a.ts', '../../server/db/a.ts'],
    allowed: ['../ui/a.ts', '../../server/index.ts'],
  },
  'server/testing': { refused: [], allowed: ['../testing/a.ts'] },
  'server/bench': { refused: [], allowed: ['../testing/a.ts'] },
  'server/compatibility': { refused: [], allowed: ['../testing/a.ts'] },
  'web/e2e': { refused: [], allowed: ['../../server/testing/a.ts'] },
};

test('every module is among those checked', () => {
  const entries = readdirSync(packagePath('server/modules'), { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  expect(folders.sort()).toEqual(MODULES.toSorted());
});

test('the linter refuses each import that points the wrong way, except in tests', () => {
  const root = temporaryFolder();
  cpSync(packagePath('biome.json'), join(root, 'biome.json'));
  const write = (file, imported) => {
    const [path, name = 'AppRouter'] = imported.split(' from ').reverse();
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), `import type { ${name} } from '${path}';\n`);
    return file;
  };
  const expected = Object.entries(RULES).flatMap(([folder, { refused, allowed }]) => {
    for (const [index, path] of allowed.entries()) write(`${folder}/allowed${index}.ts`, path);
    for (const [index, path] of refused.entries()) write(`${folder}/${index}.test.ts`, path);
    return refused.map((path, index) => write(`${folder}/refused${index}.ts`, path));
  });

  const biome = packagePath('node_modules/@biomejs/biome/bin/biome');
  const flags = ['--vcs-enabled=false', '--reporter=github', '--max-diagnostics=none'];
  const { stdout } = spawnSync(process.execPath, [biome, 'lint', ...flags], {
    cwd: root,
    encoding: 'utf8',
  });

  const found = stdout
    .replaceAll('\\', '/')
    .matchAll(
      /^::error title=lint\/style\/noRestrictedImports,file=.*?((?:server|shared|web)\/[^,]+)/gm,
    );
  expect([...found].map(([, file]) => file).sort()).toEqual(expected.sort());
});
