import { CONSOLE_SCOPE } from '../cluster.ts';
import { COUNT_LUA } from './limiter.ts';

/** Heartbeats renew it, so keys outlast their last node by this long. */
const KEY_LIFETIME_MS = 10 * 60_000;

/** Ends the name of a lease whose set of users has the mark. Those of release 0.1.0 have none. */
export const MARKED_LEASE = '.marked';

/**
 * Every script takes the same first keys: the hash of each user's sockets as JSON, the running
 * totals, the set of users with a socket under one lease, the leases by their last heartbeat, and
 * the hash of what each lease's node says of itself. ARGV[1] is that lease.
 *
 * Redis may evict any one key, and the next write makes it anew. So each holds a mark, which is lost with it.
 */
const COMMON = `
local SOCKETS, TOTALS, USERS, LEASES, NODES = KEYS[1], KEYS[2], KEYS[3], KEYS[4], KEYS[5]
local lease = ARGV[1]

local function playing(sockets)
  local n = 0
  for _, socket in ipairs(sockets) do if socket.scope ~= '${CONSOLE_SCOPE}' then n = n + 1 end end
  return n
end

-- Drops the user's sockets that fail keep, adds one if given, and keeps the totals in step.
local function revise(userId, keep, added)
  local before = cjson.decode(redis.call('HGET', SOCKETS, userId) or '[]')
  local after, leased = {}, added ~= nil
  for _, socket in ipairs(before) do
    if keep(socket) then
      after[#after + 1] = socket
      leased = leased or socket.lease == lease
    end
  end
  if added then
    added.lease = lease
    local place = #after + 1
    while place > 1 and after[place - 1].connectedAt > added.connectedAt do place = place - 1 end
    table.insert(after, place, added)
  end
  if #after == 0 then redis.call('HDEL', SOCKETS, userId) else redis.call('HSET', SOCKETS, userId, cjson.encode(after)) end
  redis.call(leased and 'SADD' or 'SREM', USERS, userId)
  local was, is = playing(before), playing(after)
  redis.call('HINCRBY', TOTALS, 'connections', is - was)
  redis.call('HINCRBY', TOTALS, 'users', math.min(is, 1) - math.min(was, 1))
  return after
end

local function renew(...)
  for _, key in ipairs({...}) do redis.call('PEXPIRE', key, ${KEY_LIFETIME_MS}) end
end

local function marks()
  local function count(found) return found and 1 or 0 end
  return count(redis.call('HGET', SOCKETS, 'mark')) + count(redis.call('HGET', TOTALS, 'mark')) + count(redis.call('ZSCORE', LEASES, 'mark'))
end

local function mark()
  redis.call('HSET', SOCKETS, 'mark', '[]')
  redis.call('HSET', TOTALS, 'mark', 1)
  redis.call('ZADD', LEASES, '+inf', 'mark')
  renew(SOCKETS, TOTALS, LEASES)
end

-- With no lease left, every node enters its sockets again.
local function startAfresh()
  redis.call('DEL', SOCKETS, TOTALS, LEASES, NODES)
  mark()
end

local function seat(socket)
  -- A lease that is gone is listed as dead, so that no socket stands where nobody would clear it up.
  if redis.call('ZADD', LEASES, 'NX', 0, lease) == 1 then
    redis.call('SADD', USERS, 'set-mark')
    renew(LEASES)
  end
  local sockets = revise(socket.userId, function(other) return other.connectionId ~= socket.connectionId end, socket)
  renew(SOCKETS, TOTALS, USERS)
  return sockets
end
`;

/** KEYS[6] is the counter. ARGV: lease, socket, now, window, connects, sockets. */
export const CLAIM = `${COMMON}${COUNT_LUA}
local connects, resetAt = count(KEYS[6], tonumber(ARGV[3]), tonumber(ARGV[4]))
if connects > tonumber(ARGV[5]) then return resetAt end
local socket = cjson.decode(ARGV[2])
local rivals, evicted, gone = {}, {}, {}
for _, other in ipairs(seat(socket)) do
  if other.scope == socket.scope and other.connectionId ~= socket.connectionId then rivals[#rivals + 1] = other end
end
for index = 1, #rivals + 1 - tonumber(ARGV[6]) do
  evicted[index] = cjson.encode(rivals[index])
  gone[rivals[index].connectionId] = true
end
if #evicted > 0 then revise(socket.userId, function(other) return not gone[other.connectionId] end) end
return evicted`;

/** ARGV: lease, user, connection. */
export const RELEASE = `${COMMON}
revise(ARGV[2], function(socket) return socket.connectionId ~= ARGV[3] end)
renew(TOTALS)`;

/** ARGV: lease, user, connection, room, and the limit; without a limit it leaves the room. */
export const SET_ROOM = `
local sockets = cjson.decode(redis.call('HGET', KEYS[1], ARGV[2]) or '[]')
local room, limit, entered, total, own = ARGV[4], tonumber(ARGV[5]), {}, 0, nil
for _, socket in ipairs(sockets) do
  if socket.connectionId == ARGV[3] then own = socket end
  for name in pairs(socket.rooms or {}) do
    if not entered[name] then entered[name], total = true, total + 1 end
  end
end
if limit and not entered[room] and total >= limit then return 0 end
if own then
  own.rooms = own.rooms or {}
  own.rooms[room] = limit and true or nil
  redis.call('HSET', KEYS[1], ARGV[2], cjson.encode(sockets))
end
return 1`;

/** ARGV: lease, then sockets. */
export const RESTORE = `${COMMON}
for index = 2, #ARGV do seat(cjson.decode(ARGV[index])) end`;

/** ARGV: lease, now, node, dead before. Returns whether the lease still holds, and the dead ones. */
export const HEARTBEAT = `${COMMON}
local last = tonumber(redis.call('ZSCORE', LEASES, lease) or 0)
if last == 0 or marks() < 3 then return {0, {}} end
redis.call('ZADD', LEASES, ARGV[2], lease)
redis.call('HSET', NODES, lease, ARGV[3])
renew(SOCKETS, TOTALS, USERS, LEASES, NODES)
return {1, redis.call('ZRANGEBYSCORE', LEASES, '-inf', ARGV[4])}`;

/** ARGV: lease, now, the lease that it replaces, if any. */
export const TAKE_LEASE = `${COMMON}
local found = marks()
-- A node that starts among those of release 0.1.0 finds no marks, though nothing was lost.
if found == 0 and ARGV[3] == '' and redis.call('PTTL', LEASES) > 0 then mark()
elseif found < 3 then startAfresh() end
redis.call('ZADD', LEASES, 'XX', 0, ARGV[3])
redis.call('ZADD', LEASES, ARGV[2], lease)
redis.call('SADD', USERS, 'set-mark')
renew(LEASES, USERS)`;

/** Removes some of a dead lease's sockets, so Redis is never held for long. Returns how many users are left. */
export const REAP = `${COMMON}
local marked = lease:find('${MARKED_LEASE}', 1, true)
if redis.call('SREM', USERS, 'set-mark') == 0 and marked and redis.call('ZSCORE', LEASES, lease) then
  redis.call('DEL', USERS)
  startAfresh()
  return 0
end
redis.call('ZADD', LEASES, 'XX', 0, lease)
redis.call('HDEL', NODES, lease)
for _, userId in ipairs(redis.call('SRANDMEMBER', USERS, 200)) do
  revise(userId, function(socket) return socket.lease ~= lease end)
end
local left = redis.call('SCARD', USERS)
if left == 0 then redis.call('ZREM', LEASES, lease) else redis.call('SADD', USERS, 'set-mark') end
return left`;
