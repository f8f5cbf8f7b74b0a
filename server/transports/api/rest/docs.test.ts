import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { packagePath } from '../../../base/paths.ts';
import { PASSWORD } from '../../../testing/client.ts';
import { startProduct } from '../../../testing/product.ts';
import { needProgram } from '../../../testing/programs.ts';

const page = (name: string) => readFileSync(packagePath('docs', name), 'utf8');

test('the moderation-only walk-through prints what it says, in bash and curl', async (context) => {
  needProgram('curl', context);
  needProgram('jq', context);
  const blocks = page('moderation-only.md').matchAll(/^```sh\n(.*?)^```/gms);
  const script = [...blocks].map(([, block]) => block).join('\n');
  const promised = [...script.matchAll(/^# → (.*)$/gm)].map(([, line]) => line);
  const product = await startProduct({
    GATEHOUSE_ADMIN_USERNAME: 'boss',
    GATEHOUSE_ADMIN_PASSWORD: PASSWORD,
  });

  const { stdout } = await promisify(execFile)('bash', ['-euo', 'pipefail', '-c', script], {
    env: {
      PATH: process.env.PATH,
      GATEHOUSE: product.url,
      ADMIN_USERNAME: 'boss',
      ADMIN_PASSWORD: PASSWORD,
    },
  });

  expect(promised).toContain('[false,"USER_BANNED"]');
  expect(stdout.trimEnd().split('\n')).toEqual(promised);
});
