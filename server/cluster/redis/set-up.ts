import { explainCertificate } from '../../base/certificate-errors.ts';
import { OperatorError } from '../../base/operator-error.ts';
import { createConnection } from './connection.ts';

/** Runs every command that the other scripts use. Redis does not say which one an ACL refused. */
const REHEARSAL = `
local hash, set, sorted = KEYS[1], KEYS[2], KEYS[3]
for _, command in ipairs({
  {'DEL', hash}, {'HSET', hash, 'a', 1}, {'PEXPIRE', hash, 1000}, {'PTTL', hash}, {'HINCRBY', hash, 'a', 1},
  {'HGET', hash, 'a'}, {'HMGET', hash, 'a'}, {'HVALS', hash}, {'HDEL', hash, 'a'},
  {'SREM', set, 'a'}, {'SCARD', set}, {'SRANDMEMBER', set}, {'SADD', set, 'a'},
  {'ZREM', sorted, 'a'}, {'ZSCORE', sorted, 'a'}, {'ZCOUNT', sorted, 0, 0}, {'ZRANGEBYSCORE', sorted, 0, 0},
  {'ZREVRANGEBYSCORE', sorted, 0, 0}, {'ZREMRANGEBYSCORE', sorted, 0, 0}, {'ZADD', sorted, 0, 'a'},
}) do
  local reply = redis.pcall(unpack(command))
  if type(reply) == 'table' and reply.err then
    redis.pcall('DEL', unpack(KEYS))
    return redis.error_reply(reply.err .. ' (' .. command[1] .. ')')
  end
end
redis.call('DEL', unpack(KEYS))`;

function describeMistake(error: Error): string | null {
  const { message } = error;
  if (/^(CROSSSLOT|MOVED|CLUSTERDOWN)|in cluster mode/.test(message))
    return `this Redis is in Cluster mode, and Gatehouse needs a single primary: ${message}`;
  if (/^NOPERM|user executing the script|ACL failure/.test(message))
    return `Redis refused, because its ACL does not allow all that Gatehouse needs (the keys ~gatehouse:*, the channels &gatehouse:*, and the commands in docs/back-ends.md): ${message}`;
  if (/^(WRONGPASS|NOAUTH|DENIED|ERR)/.test(message))
    return `Redis refused the connection: ${message}`;
  const certificate = explainCertificate(error);
  return certificate && `cannot connect to Redis: ${certificate}`;
}

/** An `OperatorError` if waiting would not help, as with a refused password. Otherwise the error itself. */
export function asMistake(error: unknown): unknown {
  const mistake = error instanceof Error && describeMistake(error);
  return mistake ? new OperatorError(`GATEHOUSE_REDIS_URL: ${mistake}`) : error;
}

/** Tries all that a node asks of Redis, on a connection that can be left in any state. */
export async function checkSetUp(
  url: string,
  prefix: string,
  channelPrefix: string,
): Promise<void> {
  const redis = createConnection(url);
  // `connect` rejects without the cause, and after a refused SELECT it goes on in database 0.
  const errors: Error[] = [];
  redis.on('error', (error) => errors.push(error));
  try {
    await redis.connect().catch((error) => errors.push(error));
    if (errors.length > 0) throw errors.find(describeMistake) ?? errors[0];
    const keys = ['hash', 'set', 'sorted'].map((name) => `${prefix}check:${name}`);
    await redis.eval(REHEARSAL, keys.length, ...keys);
    await redis.evalsha('0'.repeat(40), 0).catch((error) => {
      if (!error.message.startsWith('NOSCRIPT')) throw error;
    });
    const channel = `${channelPrefix}check`;
    await redis.publish(channel, '');
    await redis.subscribe(channel);
    await redis.ping();
    await redis.unsubscribe(channel);
  } catch (error) {
    throw asMistake(error);
  } finally {
    redis.disconnect();
  }
}
