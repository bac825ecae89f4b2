import { kindOf } from "../../../core/internal.js";

type Argument = string | Buffer;

/** A client, pool or Sentinel client of the `redis` package, version 5 or later. */
interface NodeRedis {
  readonly isReady?: boolean;
  withTypeMapping(mapping: never): unknown;
}

/** A client of the `ioredis` package. */
interface IoRedis {
  readonly status: string;
  callBuffer(command: string, ...values: Argument[]): Promise<unknown>;
}

/** An app's own wrapper around a client of the `redis` package. */
interface CommandSender {
  readonly isReady?: boolean;
  sendCommand(command: Argument[], options?: { typeMapping?: Record<number, unknown> }): Promise<unknown>;
}

/** What the store uses of a client. */
export type RedisClient = NodeRedis | IoRedis | CommandSender;

/** Runs a Lua script, and gives its strings as bytes. */
type RunScript = (script: string, keys: string[], values: Argument[]) => Promise<unknown>;

/** 36 is `$`, the protocol's mark for a string. */
const AS_BYTES = { 36: Buffer };

/** Each way that can goes through the client's own command, which knows the keys and so adds its `keyPrefix`. */
function runnerFor(client: RedisClient): RunScript {
  if (typeof client !== "object" || client === null)
    throw new TypeError(`redisStore() takes a client from the redis package, and not ${kindOf(client)}.`);
  if ("getSlotMaster" in client || (client as { isCluster?: boolean }).isCluster)
    throw new TypeError("redisStore() does not support Redis Cluster. Give it a client of one server, or of Sentinel.");
  if ("withTypeMapping" in client) {
    const bytes = client.withTypeMapping(AS_BYTES as never) as {
      eval(script: string, options: object): Promise<unknown>;
    };
    return (script, keys, values) => bytes.eval(script, { keys, arguments: values });
  }
  if ("callBuffer" in client && !("isPipeline" in client))
    return (script, keys, values) => client.callBuffer("eval", script, String(keys.length), ...keys, ...values);
  if (!("sendCommand" in client) || typeof client.sendCommand !== "function")
    throw new TypeError(`redisStore() takes a client from the redis or ioredis package, and not ${kindOf(client)}.`);
  if ("eval" in client) {
    throw new TypeError(
      "redisStore() cannot use a transaction, a legacy client, or version 4 of the redis package. Give it a client of version 5 or later.",
    );
  }
  return (script, keys, values) =>
    client.sendCommand(["EVAL", script, String(keys.length), ...keys, ...values], { typeMapping: AS_BYTES });
}

/** An ioredis client that waits connects with its first command. */
function isDown(client: RedisClient): boolean {
  return "status" in client ? !["ready", "wait"].includes(client.status) : client.isReady === false;
}

/** Gives the function that runs scripts through this client, or refuses a client that cannot be used. */
export function scriptRunner(client: RedisClient): RunScript {
  const run = runnerFor(client);
  return async (script, keys, values) => {
    // A client that is reconnecting would queue the command, and the visitor would wait for nothing.
    if (isDown(client)) throw new Error("The Redis client is not connected.");
    return run(script, keys, values);
  };
}
