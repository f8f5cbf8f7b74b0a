import type { Clock } from '../../base/clock.ts';
import {
  AUTO_BAN_PREFIX,
  CONNECT_PREFIX,
  type ConnectRule,
  type ConnectVerdict,
  type Counter,
  type Limiter,
  type Listing,
} from '../cluster.ts';
import type { MemoryLimiter } from '../memory/limiter.ts';
import type { RedisLink, Script } from './link.ts';

/** A counter is a hash that expires with its window. Time comes from the caller, as in memory. */
export const COUNT_LUA = `
local function live(key, now)
  local stored = redis.call('HMGET', key, 'count', 'resetAt')
  if stored[2] and tonumber(stored[2]) > now then return tonumber(stored[1]), tonumber(stored[2]) end
end

local function count(key, now, window)
  local _, resetAt = live(key, now)
  if resetAt then return redis.call('HINCRBY', key, 'count', 1), resetAt end
  redis.call('HSET', key, 'count', 1, 'resetAt', now + window)
  redis.call('PEXPIRE', key, window)
  return 1, now + window
end

local function list(index, key, now, resetAt)
  redis.call('ZREMRANGEBYSCORE', index, '-inf', now)
  redis.call('ZADD', index, resetAt, key)
  if redis.call('PTTL', index) < resetAt - now then redis.call('PEXPIRE', index, resetAt - now) end
end
`;

const HIT = `${COUNT_LUA}
local now = tonumber(ARGV[1])
local hits, resetAt = count(KEYS[1], now, tonumber(ARGV[2]))
if ARGV[3] ~= '' and hits >= tonumber(ARGV[3]) then list(KEYS[2], KEYS[1], now, resetAt) end
return {hits, resetAt}`;

const REFUND = `
if redis.call('HINCRBY', KEYS[1], 'count', -1) <= 0 then
  redis.call('DEL', KEYS[1])
  redis.call('ZREM', KEYS[2], KEYS[1])
end`;

const CLEAR = `redis.call('DEL', KEYS[1]) redis.call('ZREM', KEYS[2], KEYS[1])`;

const ATTEMPT_CONNECT = `${COUNT_LUA}
local now, limit = tonumber(ARGV[1]), tonumber(ARGV[2])
local _, bannedUntil = live(KEYS[3], now)
if bannedUntil then return {'banned', bannedUntil} end
local attempts, resetAt = count(KEYS[1], now, tonumber(ARGV[3]))
if attempts >= limit then list(KEYS[2], KEYS[1], now, resetAt) end
if attempts <= limit then return {'allowed', 0} end
if attempts <= tonumber(ARGV[4]) then return {'limited', resetAt} end
_, bannedUntil = count(KEYS[3], now, tonumber(ARGV[5]))
list(KEYS[4], KEYS[3], now, bannedUntil)
return {'banned', bannedUntil}`;

const LISTED = `${COUNT_LUA}
local now, found = tonumber(ARGV[1]), {}
for _, key in ipairs(redis.call('ZREVRANGEBYSCORE', KEYS[1], '+inf', '(' .. ARGV[1], 'LIMIT', 0, ARGV[2])) do
  local hits, resetAt = live(key, now)
  if hits then found[#found + 1] = {key, hits, resetAt} else redis.call('ZREM', KEYS[1], key) end
end
return {redis.call('ZCOUNT', KEYS[1], '(' .. ARGV[1], '+inf'), found}`;

export function counterKey(key: string): string {
  return `count:${key}`;
}

function indexKey(keyOrPrefix: string): string {
  return `listed:${keyOrPrefix.slice(0, keyOrPrefix.indexOf(':'))}`;
}

function keysOf(key: string): string[] {
  return [counterKey(key), indexKey(key)];
}

/** Each call is one script, so one round trip. Without Redis, `local` counts for this node. */
export class RedisLimiter implements Limiter {
  private readonly scripts: Record<
    'hit' | 'refund' | 'clear' | 'attemptConnect' | 'listed',
    Script
  >;

  constructor(
    private readonly link: RedisLink,
    private readonly local: MemoryLimiter,
    private readonly clock: Clock,
  ) {
    this.scripts = {
      hit: link.script('limiterHit', HIT),
      refund: link.script('limiterRefund', REFUND),
      clear: link.script('limiterClear', CLEAR),
      attemptConnect: link.script('limiterAttemptConnect', ATTEMPT_CONNECT),
      listed: link.script('limiterListed', LISTED),
    };
  }

  hit(key: string, windowMs: number, listFrom?: number): Promise<Counter> {
    return this.link.attempt(
      async () => {
        const reply = await this.scripts.hit(
          keysOf(key),
          this.clock.now(),
          windowMs,
          listFrom ?? '',
        );
        const [count, resetAt] = reply as [number, number];
        return { count, resetAt };
      },
      () => this.local.hit(key, windowMs, listFrom),
    );
  }

  async refund(key: string): Promise<void> {
    await this.link.attempt(
      () => this.scripts.refund(keysOf(key)),
      () => this.local.refund(key),
    );
  }

  peek(key: string): Promise<Counter | null> {
    const { link, clock } = this;
    return link.attempt(
      async () => {
        const [count, resetAt] = await link.redis.hmget(
          link.prefix + counterKey(key),
          'count',
          'resetAt',
        );
        return Number(resetAt) > clock.now()
          ? { count: Number(count), resetAt: Number(resetAt) }
          : null;
      },
      () => this.local.peek(key),
    );
  }

  async clear(key: string): Promise<void> {
    await this.local.clear(key);
    await this.link.attempt(
      () => this.scripts.clear(keysOf(key)),
      () => null,
    );
  }

  clearHere(key: string): Promise<void> {
    return this.local.clear(key);
  }

  attemptConnect(bucket: string, rule: ConnectRule): Promise<ConnectVerdict> {
    return this.link.attempt(
      async (): Promise<ConnectVerdict> => {
        const now = this.clock.now();
        const keys = [...keysOf(CONNECT_PREFIX + bucket), ...keysOf(AUTO_BAN_PREFIX + bucket)];
        const reply = await this.scripts.attemptConnect(
          keys,
          now,
          rule.limit,
          rule.windowMs,
          rule.banAfter,
          rule.banMs,
        );
        const [outcome, until] = reply as [ConnectVerdict['outcome'], number];
        // Remembered here too, so that the ban holds on this node if Redis goes away.
        if (outcome === 'banned') this.local.count(AUTO_BAN_PREFIX + bucket, until - now, 1);
        return outcome === 'allowed' ? { outcome } : { outcome, until };
      },
      () => this.local.attemptConnect(bucket, rule),
    );
  }

  listed(prefix: string, most: number): Promise<Listing> {
    return this.link.attempt(
      async () => {
        const reply = await this.scripts.listed([indexKey(prefix)], this.clock.now(), most);
        const [total, found] = reply as [number, [string, number, number][]];
        const skip = (this.link.prefix + counterKey(prefix)).length;
        return {
          total,
          counters: new Map(
            found.map(([key, count, resetAt]) => [key.slice(skip), { count, resetAt }]),
          ),
        };
      },
      () => this.local.listed(prefix, most),
    );
  }
}
