import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../base/paths.ts';
import { temporaryFolder } from '../testing/storage.ts';

/** For each folder, imports that the linter must refuse and imports that it must let through. */
const RULES = {
  'server/cli': {
    refused: ['../../web/ui/a.ts', '../testing/a.ts', '../compatibility/a.ts'],
    allowed: ['../app.ts'],
  },
  server: { refused: ['./cli/a.ts', '../web/a.ts'], allowed: ['./http/a.ts'] },
  'server/http': { refused: ['../app.ts'], allowed: ['../api/a.ts', '@trpc/server'] },
  'server/gateway': { refused: ['../cli/a.ts'], allowed: ['../features/bans/a.ts'] },
  'server/api': { refused: ['../app.ts'], allowed: ['../features/a.ts'] },
  'server/features/bans': {
    refused: [
      '../../api/a.ts',
      '../../http/uws.ts',
      '../../gateway/a.ts',
      '../../app.ts',
      '../../wire-features.ts',
      '@trpc/server',
      '@trpc/server/adapters/fetch',
      'uWebSockets.js',
      '@trufflesuite/uws-js-unofficial',
    ],
    allowed: ['../../db/a.ts', '../audit/a.ts', '../../../shared/schemas/gateway.ts'],
  },
  'server/db/sqlite': { refused: ['../../features/a.ts'], allowed: ['../../base/a.ts'] },
  'server/cluster': { refused: ['../gateway/a.ts'], allowed: ['../base/a.ts'] },
  'server/base': { refused: ['../db/a.ts', '../app.ts'], allowed: ['../../shared/a.ts', 'pino'] },
  'server/games': {
    refused: ['../base/a.ts', '../features/bans/a.ts', '../app.ts', 'node:fs', 'drizzle-orm'],
    allowed: ['../../shared/a.ts', './cards/a.ts'],
  },
  'server/games/chess': {
    refused: ['../../db/a.ts'],
    allowed: ['../a.ts', '../../../shared/a.ts'],
  },
  'shared/schemas': { refused: ['../../server/index.ts', '../../web/a.ts'], allowed: ['../a.ts'] },
  'shared/client': {
    refused: ['../../server/app.ts', 'Other from ../../server/index.ts', '../../web/a.ts'],
    allowed: ['../a.ts', '../../server/index.ts', '@trpc/server'],
  },
  'web/client': {
    refused: ['../../server/api/router.ts', 'Other from ../../server/index.ts'],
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
