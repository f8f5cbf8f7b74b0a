import { expect, test } from 'vitest';
import { PASSWORD } from '../../../testing/client.ts';
import { Guide, runScript } from '../../../testing/guides.ts';
import { startProduct } from '../../../testing/product.ts';
import { needProgram } from '../../../testing/programs.ts';

test('the moderation-only walk-through prints what it says, in bash and curl', async (context) => {
  needProgram('curl', context);
  needProgram('jq', context);
  const script = new Guide('moderation-only.md').blocks('sh').join('\n');
  const promised = [...script.matchAll(/^# → (.*)$/gm)].map(([, line]) => line);
  const product = await startProduct({
    GATEHOUSE_ADMIN_USERNAME: 'boss',
    GATEHOUSE_ADMIN_PASSWORD: PASSWORD,
  });

  const stdout = await runScript(script, '.', {
    GATEHOUSE: product.url,
    ADMIN_USERNAME: 'boss',
    ADMIN_PASSWORD: PASSWORD,
  });

  expect(promised).toContain('[false,"USER_BANNED"]');
  expect(stdout.trimEnd().split('\n')).toEqual(promised);
});
