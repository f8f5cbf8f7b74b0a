import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, test } from 'vitest';
import { rest } from '../../../testing/rest.ts';
import { startServer } from '../../../testing/server.ts';
import type { Frame } from '../../../testing/socket.ts';
import { procedures } from '../call.ts';
import { COMPONENTS } from './components.ts';

async function fetchDocument() {
  return (await rest(await startServer(), {}, 'GET /api/openapi.json')).body;
}

test('the document is valid OpenAPI 3.1, and its references resolve', async () => {
  const validator = new Validator();
  expect(await validator.validate(await fetchDocument())).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  expect(() => validator.resolveRefs()).not.toThrow();
});

test('it describes every procedure, with named objects', async () => {
  const { paths, components } = await fetchDocument();
  const operations = Object.values<Frame>(paths).flatMap((path) => Object.values<Frame>(path));
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(procedures.size);
  expect(Object.keys(components.schemas).sort()).toEqual(Object.keys(COMPONENTS).sort());

  const ban = paths['/api/admin/users/{userId}/ban'].post;
  expect(ban.operationId).toBe('usersBan');
  expect(ban.parameters).toMatchObject([{ name: 'userId', in: 'path', required: true }]);
  expect(ban.requestBody.content['application/json'].schema).toMatchObject({
    required: ['reason', 'durationSeconds'],
    properties: { reason: { maxLength: 255 } },
  });
  expect(ban.responses[200].content['application/json'].schema).toEqual({
    $ref: '#/components/schemas/User',
  });
  expect(paths['/api/auth/login'].post.security).toEqual([]);
  expect(paths['/api/admin/audit'].get.parameters).toContainEqual({
    name: 'from',
    in: 'query',
    required: false,
    schema: { type: 'string', format: 'date-time' },
  });
});
