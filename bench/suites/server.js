import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { median, report } from "../measure.js";

const ROUNDS = Number(process.env.ROUNDS ?? 21);
const CONNECTIONS = 16;
/** Requests in one round. */
const BATCH = { fixed: 4000, cached: 4000, uncached: 400 };
const URLS = 100_000;

/** A client that only counts bytes. Node's own costs more than the server does, and would hide any difference. */
function connection(port) {
  let [missing, done] = [0];
  const callback = (length, buffer) => {
    if (missing === 0) {
      const start = buffer.latin1Slice(0, Math.min(length, 512));
      assert.ok(start.startsWith("HTTP/1.1 200"), start);
      missing = start.indexOf("\r\n\r\n") + 4 + Number(/content-length: (\d+)/i.exec(start)[1]);
    }
    if ((missing -= length) === 0) done();
  };
  const socket = connect({
    port,
    host: "127.0.0.1",
    noDelay: true,
    onread: { buffer: Buffer.alloc(2 ** 16), callback },
  });
  const get = (path) =>
    new Promise((resolve) => {
      done = resolve;
      socket.write(`GET ${path} HTTP/1.1\r\nHost: shop.test\r\nAccept: text/html\r\n\r\n`);
    });
  return { get, socket };
}

async function withServer(kind, work) {
  const child = fork(new URL("../server.js", import.meta.url), [kind], { execArgv: ["--expose-gc"] });
  const [port] = await once(child, "message");
  const connections = Array.from({ length: CONNECTIONS }, () => connection(port));
  const ask = async (question) => (child.send(question), (await once(child, "message"))[0]);
  const load = (count, pathOf) =>
    Promise.all(
      connections.map(async ({ get }) => {
        while (count-- > 0) await get(pathOf());
      }),
    );
  try {
    await work({ ask, load, origin: `http://127.0.0.1:${port}` });
  } finally {
    for (const { socket } of connections) socket.destroy();
    child.disconnect();
  }
}

async function speed({ ask, load, origin }) {
  const names = Object.keys(BATCH);
  const text = async (name) => (await fetch(`${origin}/${name}/`)).text();
  for (const name of [...names, "cached"]) assert.equal(await text(name), await text("fixed"));

  const rounds = [];
  // The first three rounds warm the server up.
  for (let round = 0; round < ROUNDS + 3; round++) {
    const figures = {};
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      const [cpu, start] = [await ask("cpu"), performance.now()];
      await load(BATCH[name], () => `/${name}/`);
      const rate = (BATCH[name] * 1000) / (performance.now() - start);
      figures[name] = { rate, perCpu: BATCH[name] / ((await ask("cpu")) - cpu) };
    }
    if (round >= 3) rounds.push(figures);
  }
  const share = (name, figure) => 100 * median(rounds.map((round) => round[name][figure] / round.fixed[figure]));
  for (const name of names) report(name, median(rounds.map((round) => round[name].rate)), { unit: "/s" });
  report("uncached, of fixed bytes", share("uncached", "rate"), { unit: "%" });
  report("cached, of fixed bytes", share("cached", "rate"), { unit: "%", atLeast: 80 });
  report("cached, of fixed bytes, by the server's CPU time", share("cached", "perCpu"), { unit: "%" });
}

async function memory({ ask, load }) {
  const sizes = [];
  let url = 0;
  while (url < URLS) {
    await load(URLS / 5, () => `/distinct/${url++}`);
    sizes.push(await ask("memory"));
    report(`after ${url.toLocaleString("en")}`, sizes.at(-1), { unit: "MB" });
  }
  report("growth since the first of these", sizes.at(-1) - sizes[0], { unit: "MB", atMost: 1 });
}

for (const kind of ["node:http", "Hono"]) {
  console.log(`Requests for the admin page on ${kind}, over ${CONNECTIONS} loopback connections`);
  await withServer(kind, speed);
}
console.log("Heap and buffers of a server with the default page cache, by distinct URLs of a small page");
await withServer("node:http", memory);
