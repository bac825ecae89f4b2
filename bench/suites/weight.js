// What a first visit to the example costs, beside the same orders on a page made with Tabler.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { Document, render } from "../../dist/node/index.js";
import { p } from "../../dist/node/html.js";
import { launchChromium } from "../../test/support/chromium.ts";
import { startExample } from "../../test/support/example.ts";
import { median, report } from "../measure.js";
import { tablerPage } from "../pages/tabler.js";

const VISITS = 7;
/** Lighthouse's slow 4G. */
const THROTTLE = { offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8 };

/** Compressed as the example's are: the page with gzip, and the assets with Brotli. */
async function serveTabler() {
  const asset = (path) => {
    const bytes = readFileSync(createRequire(import.meta.url).resolve(`@tabler/core/dist/${path}`));
    return brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 11 } });
  };
  const files = {
    "/": ["text/html; charset=utf-8", "gzip", gzipSync(tablerPage())],
    "/tabler.css": ["text/css", "br", asset("css/tabler.min.css")],
    "/tabler.js": ["text/javascript", "br", asset("js/tabler.min.js")],
  };
  const server = createServer(({ url }, response) => {
    const [type, encoding, body] = files[url] ?? [];
    response.writeHead(body ? 200 : 204, body && { "content-type": type, "content-encoding": encoding }).end(body);
  });
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  return { origin: `http://127.0.0.1:${server.address().port}`, stop: () => server.close() };
}

async function firstVisit(browser, address) {
  const page = await browser.newPage();
  const network = await page.context().newCDPSession(page);
  let bytes = 0;
  network.on("Network.loadingFinished", ({ encodedDataLength }) => (bytes += encodedDataLength));
  await network.send("Network.enable");
  await network.send("Network.emulateNetworkConditions", THROTTLE);
  await page.goto(address, { waitUntil: "networkidle" });
  const { paint, bulma, extras } = await page.evaluate(() => ({
    paint: performance.getEntriesByName("first-contentful-paint")[0].startTime,
    bulma: performance.getEntriesByType("resource").find(({ name }) => /\/bulma[.@]/.test(name))?.decodedBodySize,
    extras: performance
      .getEntriesByType("resource")
      .filter(({ name }) => /bulmakit\/(?!bulma|icons|kit|dashboard|watcher)/.test(name))
      .reduce((sum, { transferSize }) => sum + transferSize, 0),
  }));
  await page.close();
  return { bytes, paint, bulma, extras };
}

const [example, tabler, browser] = await Promise.all([startExample(), serveTabler(), launchChromium()]);
try {
  const pages = { overview: `${example.origin}/`, orders: `${example.origin}/orders`, tabler: `${tabler.origin}/` };
  const rounds = [];
  for (let round = 0; round < VISITS; round++) {
    const visits = {};
    for (const [name, address] of Object.entries(pages)) visits[name] = await firstVisit(browser, address);
    rounds.push(visits);
  }
  const figure = (read) => median(rounds.map(read));
  console.log("A first visit: all bytes transferred, and the first contentful paint on slow 4G");
  for (const name of Object.keys(pages)) {
    report(name, figure((visits) => visits[name].bytes) / 1000, {
      atMost: name === "tabler" ? undefined : 50,
      unit: "KB",
    });
    report(
      name,
      figure((visits) => visits[name].paint),
      { unit: "ms" },
    );
  }
  report(
    "Tabler's time to paint over that of the orders",
    figure(({ tabler, orders }) => tabler.paint / orders.paint),
  );
  report("Files of the components that the overview lacks", rounds[0].overview.extras / 1000, {
    atMost: 0,
    unit: "KB",
  });
  report("Bulma's CSS for the example, before compression", rounds[0].orders.bulma / 1000, { atMost: 110, unit: "KB" });
  report(
    "The kit's CSS in a document of one paragraph",
    /<style>(.*)<\/style>/.exec(render(Document(p("Hi"))))[1].length / 1000,
    { unit: "KB" },
  );
} finally {
  await Promise.all([example.stop(), tabler.stop(), browser.close()]);
}
