import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../shared/schemas/settings.ts';
import { refusal } from '../../testing/client.ts';
import { startServer } from '../../testing/server.ts';

test('an update changes only what it names, is audited, and outlasts a restart', async () => {
  const server = await startServer();
  const admin = await server.admin();
  await admin.api.settings.update.mutate({
    exemptAddresses: ['2001:DB8::1/32', ' 10.1.2.3 '],
    limits: { roomsPerUser: 7 },
  });
  await admin.api.settings.update.mutate({ limits: { socketsPerUser: 1 }, reason: 'One device' });

  const api = (await server.restart()).api(admin);

  expect(await api.settings.get.query()).toEqual({
    ...DEFAULT_SETTINGS,
    exemptAddresses: ['2001:db8::/32', '10.1.2.3'],
    limits: { ...DEFAULT_SETTINGS.limits, roomsPerUser: 7, socketsPerUser: 1 },
  });
  const [entry] = (await api.audit.list.query()).items;
  expect(entry.details).toEqual({
    old: { limits: { socketsPerUser: 3 } },
    new: { limits: { socketsPerUser: 1 } },
  });
});

test.each([
  [{ limits: { socketsPerUser: 0 } }, 'socketsPerUser'],
  [{ limits: { socketPerUser: 2 } }, 'socketPerUser'],
  [{ registration: 'maybe' }, 'registration'],
  [{ registration: 'closed', exemptAddresses: ['10.0.0.0/33'] }, '10.0.0.0/33'],
])('%j is refused, naming %s, and nothing changes', async (input, named) => {
  const admin = await (await startServer()).admin();
  expect(await refusal(admin.api.settings.update.mutate(input))).toMatchObject({
    code: 'INVALID_INPUT',
    message: expect.stringContaining(named),
  });
  expect(await admin.api.settings.get.query()).toEqual(DEFAULT_SETTINGS);
});
