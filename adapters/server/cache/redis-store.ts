import { createHash, randomUUID } from "node:crypto";
import { type RedisClient, scriptRunner } from "./redis-client.js";
import { LOG_LENGTH, type PageStore } from "./store.js";

/*
 * Each tag has a key that holds a random token. A page is a hash of its entry and of its tags' tokens, and counts only
 * while all of them still match. Invalidating deletes the token. So whichever keys Redis evicts or loses, the result is
 * a miss and never a stale page. The log lists recent invalidations, newest first, and its head is the stamp.
 */

/** KEYS: log, page. ARGV: a new id. */
const GET = `
local stamp = redis.call('LINDEX', KEYS[1], 0)
if not stamp then
  stamp = ARGV[1]
  redis.call('LPUSH', KEYS[1], stamp)
end
local fields, entry = redis.pcall('HGETALL', KEYS[2]), nil
for i = 1, #fields, 2 do
  if fields[i] == 'entry' then entry = fields[i + 1]
  elseif redis.pcall('GET', fields[i]) ~= fields[i + 1] then return {stamp} end
end
return {stamp, entry}`;

/** KEYS: log, page, tags. ARGV: a new id, stamp, ttl, entry. */
const SET = `
local own = {}
for i = 3, #KEYS do own[KEYS[i]] = true end
local at = redis.call('LPOS', KEYS[1], ARGV[2])
if not at then return 0 end
if at > 0 then
  for _, line in ipairs(redis.call('LRANGE', KEYS[1], 0, at - 1)) do
    if own[string.match(line, ' (.*)')] then return 0 end
  end
end
redis.call('DEL', KEYS[2])
for i = 3, #KEYS do
  redis.call('SET', KEYS[i], ARGV[1], 'NX', 'PX', ARGV[3])
  if redis.call('PTTL', KEYS[i]) < tonumber(ARGV[3]) then redis.call('PEXPIRE', KEYS[i], ARGV[3]) end
  redis.call('HSET', KEYS[2], KEYS[i], redis.call('GET', KEYS[i]))
end
redis.call('HSET', KEYS[2], 'entry', ARGV[4])
return redis.call('PEXPIRE', KEYS[2], ARGV[3])`;

/** KEYS: log, tags. ARGV: a new id. It deletes first, as a full Redis lets a script go on once it has written. */
const INVALIDATE = `
for i = 2, #KEYS do
  redis.call('DEL', KEYS[i])
  redis.call('LPUSH', KEYS[1], ARGV[1] .. i .. ' ' .. KEYS[i])
end
return redis.call('LTRIM', KEYS[1], 0, ${LOG_LENGTH - 1})`;

/**
 * Keeps a page cache in Redis, where several processes share it. It takes a client from `redis` or `ioredis`.
 * The app connects and closes the client.
 * @example pageCache({ store: redisStore(client) })
 */
export function redisStore(client: RedisClient, { prefix = "bulmakit:" }: { prefix?: string } = {}): PageStore {
  const evaluate = scriptRunner(client);
  const pageKey = (key: string) => `${prefix}page:${createHash("sha256").update(key).digest("base64url")}`;
  const tagKey = (tag: string) => `${prefix}tag:${tag}`;

  const run = (script: string, keys: string[], ...values: (string | Buffer)[]) =>
    evaluate(script, [`${prefix}log`, ...keys], [randomUUID(), ...values]);

  return {
    async get(key) {
      const [stamp, entry] = (await run(GET, [pageKey(key)])) as [unknown, Buffer?];
      if (!Buffer.isBuffer(stamp)) throw new TypeError("The Redis client gives text where bytes were asked for.");
      return { entry, stamp: stamp.toString() };
    },
    async set(key, { buffer, byteOffset, length }, { tags, ttl, stamp }) {
      await run(SET, [pageKey(key), ...tags.map(tagKey)], stamp, String(ttl), Buffer.from(buffer, byteOffset, length));
    },
    async invalidate(tags) {
      await run(INVALIDATE, tags.map(tagKey));
    },
  };
}
