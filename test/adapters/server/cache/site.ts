import { handler, pageCache } from "bulmakit/server";
import { gate } from "../../../support/async.js";

/**
 * A cached handler that counts its renders. By default a page is the number of its render.
 * After `hold()`, renders that begin wait until the function that it gives is called.
 */
export function site(respond = (_request, count) => count, cacheOptions = {}, handlerOptions = {}) {
  const self = { renders: 0, errors: [], cache: pageCache(cacheOptions) };
  let held;
  const counted = async (request) => {
    const count = ++self.renders;
    await held?.promise;
    return respond(request, count);
  };
  self.app = handler(counted, { cache: self.cache, onError: (error) => self.errors.push(error), ...handlerOptions });
  self.ask = (path = "/", init) => self.app(new Request(new URL(path, "http://shop.test"), init));
  self.text = async (path, headers) => (await self.ask(path, { headers })).text();
  self.texts = async (...paths) => {
    const texts = [];
    for (const path of paths) texts.push(await self.text(path));
    return texts.join(" ");
  };
  self.hold = () => {
    const { resolve } = (held = gate());
    return () => ((held = undefined), resolve());
  };
  return self;
}

/** Starts this many at once, and gives their results. */
export function many(length, start) {
  return Promise.all(Array.from({ length }, (_, index) => start(index)));
}
