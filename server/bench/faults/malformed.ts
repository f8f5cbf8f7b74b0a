import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { ImportResult } from '../../../shared/schemas/addresses.ts';
import { isField, type Route } from '../../transports/api/rest/route.ts';
import { ROUTES } from '../../transports/api/rest/routes.ts';
import type { Player } from '../crowd.ts';
import { figure } from '../figures.ts';
import { call, post } from '../http-client.ts';
import * as junk from './junk.ts';
import { type Answer, Line } from './line.ts';
import { checkLimits } from './oversize.ts';
import { SEED } from './random.ts';
import { dial, type Reply, replyTo, requestHead } from './raw.ts';
import { setStage, withServer } from './stage.ts';

interface Scene {
  url: string;
  admin: Player;
  /** Whom the generated calls name. */
  userId: string;
}

/** Each case resolves to whether it was refused. */
type Cases = fc.Arbitrary<{ shown: unknown; send(): Promise<boolean> }>;

const LEAK = /node_modules|\.[jt]s:\d+|SQLITE_/;
const WITH_INPUT = ROUTES.filter(({ procedure }) => junk.takesInput(procedure));

function casesOf<Value>(
  values: fc.Arbitrary<Value>,
  send: (value: Value) => Promise<boolean>,
): Cases {
  return values.map((value) => ({ shown: value, send: () => send(value) }));
}

function calls(userId: string): fc.Arbitrary<junk.Input & { route: Route }> {
  return fc.oneof(
    ...WITH_INPUT.map((route) =>
      junk.inputFor(route.procedure, userId).map((input) => ({ ...input, route })),
    ),
  );
}

function assertClear(code: unknown, message: unknown, whole: string): void {
  const isClear =
    typeof code === 'string' && code !== 'INTERNAL_ERROR' && message && !LEAK.test(whole);
  assert(isClear, `An unclear refusal: ${whole.slice(0, 500)}`);
}

function isRefusal({ status, body }: Omit<Reply, 'head'>, mustBe: boolean): boolean {
  if (status === 200 && !mustBe) return false;
  assert(status >= 400 && status < 500, `Answered ${status}: ${body.slice(0, 500)}`);
  const { error } = JSON.parse(body);
  assertClear(error?.data?.appCode, error?.message, body);
  return true;
}

function isErrorFrame(answer: Answer, mustBe: boolean): boolean {
  if (answer.type !== 'error' && answer.type !== 'closed' && !mustBe) return false;
  assertClear(answer.code, answer.message, JSON.stringify(answer));
  return true;
}

function frames({ url, admin, userId }: Scene): Cases {
  const onNewLine = async (send: (line: Line) => Promise<boolean>): Promise<boolean> => {
    const line = await Line.open(url, admin);
    return send(line).finally(() => line.socket.terminate());
  };
  const ask = (frame: object, mustFail: boolean): Promise<boolean> =>
    onNewLine(async (line) => isErrorFrame(await line.ask(frame), mustFail));
  const type = fc.oneof(
    fc.constantFrom('subscribe', 'unsubscribe', 'publish', 'call'),
    junk.anything,
  );
  const { anything } = junk;
  return fc.oneof(
    casesOf(
      fc.oneof(junk.brokenJson, junk.bytes, fc.constantFrom('[]', 'null', '7', '')),
      (message) =>
        onNewLine(async (line) => {
          line.socket.send(message);
          assert.equal((await line.ask({ type: 'ping' })).type, 'closed');
          assert.equal(await line.closed, 'PROTOCOL_ERROR');
          return true;
        }),
    ),
    casesOf(
      fc.record({
        type,
        room: anything,
        event: anything,
        procedure: anything,
        data: fc.oneof(anything, junk.poison),
      }),
      (frame) => ask(frame, false),
    ),
    casesOf(calls(userId), ({ route, fields, poisoned }) =>
      ask({ type: 'call', procedure: route.procedure, input: fields }, poisoned),
    ),
  );
}

function send(
  { url, admin }: Scene,
  method: string,
  path: string,
  body: string | Buffer = '',
): Promise<Reply> {
  const head = requestHead(method, path, {
    'content-type': 'application/json',
    'content-length': Buffer.byteLength(body),
    authorization: `Bearer ${admin.token}`,
  });
  return replyTo(dial(url, Buffer.concat([Buffer.from(head), Buffer.from(body)]), admin.address));
}

const brokenBody = fc.oneof(
  junk.brokenJson,
  junk.bytes.map((bytes) => Buffer.concat([Buffer.from('<'), bytes])),
);

function trpc(scene: Scene): Cases {
  const batch = fc.constantFrom('', '?batch=1');
  return fc.oneof(
    {
      weight: 3,
      arbitrary: casesOf(calls(scene.userId), async ({ route, fields, poisoned }) =>
        isRefusal(
          await send(scene, 'POST', `/trpc/${route.procedure}`, JSON.stringify(fields)),
          poisoned,
        ),
      ),
    },
    casesOf(
      fc.tuple(fc.constantFrom(...WITH_INPUT), batch, brokenBody),
      async ([{ procedure }, query, body]) =>
        isRefusal(unbatched(await send(scene, 'POST', `/trpc/${procedure}${query}`, body)), true),
    ),
    casesOf(
      fc.tuple(
        fc.constantFrom('/trpc/', '/trpc/users.get?input=', '/trpc/users.get?batch=1&input='),
        junk.path,
      ),
      async (parts) => isRefusal(unbatched(await send(scene, 'GET', parts.join(''))), true),
    ),
  );
}

function unbatched(reply: Reply): Reply {
  return reply.body.startsWith('[') ? { ...reply, body: reply.body.slice(1, -1) } : reply;
}

function rest(scene: Scene): Cases {
  const escaped = (value: unknown): string =>
    encodeURIComponent(
      (typeof value === 'string' ? value : JSON.stringify(value ?? null))
        .slice(0, 100)
        .toWellFormed(),
    );
  const pathOf = ({ segments }: Route, fields: Record<string, unknown>): string =>
    segments
      .map((segment) => (isField(segment) ? escaped(fields[segment.slice(1)]) : segment))
      .join('/');
  const withBody = fc.constantFrom(...WITH_INPUT.filter(({ inputIn }) => inputIn === 'body'));
  return fc.oneof(
    {
      weight: 3,
      arbitrary: casesOf(calls(scene.userId), async ({ route, fields, poisoned }) => {
        const path = pathOf(route, fields);
        if (route.inputIn === 'body')
          return isRefusal(await send(scene, route.method, path, JSON.stringify(fields)), poisoned);
        // As text in a query, a poisonous value may be harmless.
        const query = Object.entries(fields)
          .filter(([name]) => !route.pathFields.includes(name))
          .map(([name, value]) => `${name}=${escaped(value)}`);
        return isRefusal(await send(scene, route.method, `${path}?${query.join('&')}`), false);
      }),
    },
    casesOf(fc.tuple(withBody, brokenBody), async ([route, body]) =>
      isRefusal(await send(scene, route.method, route.path, body), true),
    ),
    casesOf(
      fc.tuple(
        fc.constantFrom('GET', 'POST', 'PUT', 'TRACE'),
        fc.constantFrom('/api/', '/api/admin/users/x'),
        junk.path,
      ),
      async ([method, start, path]) => isRefusal(await send(scene, method, start + path), true),
    ),
  );
}

/** A path that names no file gets the console's page, whose own router says "not found". */
function files(scene: Scene): Cases {
  return casesOf(fc.tuple(fc.constantFrom('/', '/assets/', '/../'), junk.path), async (parts) => {
    const reply = await send(scene, 'GET', parts.join(''));
    return isRefusal(reply, !/^<!doctype html>/i.test(reply.body));
  });
}

/** Bytes put into a good request. The parser may drop the connection, or answer for itself. */
function http({ url }: Scene): Cases {
  const good = Buffer.from(
    `${requestHead('POST', '/trpc/users.get', { 'content-type': 'application/json', 'transfer-encoding': 'chunked', cookie: 'a=b', origin: 'null' })}2\r\n{}\r\n0\r\n\r\n`,
  );
  return casesOf(
    fc.tuple(fc.nat(good.length), fc.oneof(junk.bytes, junk.text)),
    async ([at, noise]) => {
      const request = Buffer.concat([good.subarray(0, at), Buffer.from(noise), good.subarray(at)]);
      const { status, body } = await replyTo(dial(url, request).end());
      assert(
        [0, 505].includes(status) || (status >= 400 && status < 500),
        `Answered ${status}: ${body}`,
      );
      return true;
    },
  );
}

function importer({ url, admin }: Scene): Cases {
  return casesOf(junk.blockList, async (text) => {
    const input = { text, reason: 'A fault run', dryRun: false };
    const { status, text: body } = await post(`${url}/trpc/addresses.import`, input, admin);
    if (isRefusal({ status, body }, false)) return true;
    const { skipped }: ImportResult = JSON.parse(body).result.data;
    const lines = text.split(/[\r\n]/).length;
    for (const { line, why } of skipped) assert(line >= 1 && line <= lines && why !== '', body);
    return skipped.length > 0;
  });
}

const TARGETS = { frames, tRPC: trpc, REST: rest, files, HTTP: http, importer };

export async function malformed(casesEach: number): Promise<string> {
  const { env, admin, players } = await setStage(1);
  return withServer(env, async ({ url }) => {
    // Or the limits would answer in place of the parsers.
    const limits = { connectsPerUser: 1_000_000 };
    await call(url, admin, 'settings.update', { exemptAddresses: [admin.address], limits });
    const scene = { url, admin, userId: String(players[0]?.id) };
    const tally: string[] = [];
    for (const [name, cases] of Object.entries(TARGETS)) {
      let refused = 0;
      const property = fc.asyncProperty(cases(scene), async ({ send }) => {
        if (await send()) refused += 1;
      });
      await fc.assert(property, {
        seed: SEED,
        numRuns: casesEach,
        endOnFailure: true,
        includeErrorInReport: true,
      });
      // Had a case cost the admin their powers, all later ones would have been refused for that alone.
      await call(url, admin, 'audit.list');
      tally.push(`${name} ${figure(refused)}`);
    }
    const limitsChecked = await checkLimits(url, admin);
    return `${figure(casesEach)} cases each, of which were refused: ${tally.join(', ')}. ${limitsChecked} limits held`;
  });
}
