import { LocalAssets } from "bulmakit";
import { handler, serveAssets } from "bulmakit/server";
import trimmed from "../assets/trimmed.json" with { type: "json" };
import { Home } from "./home.js";

const light = LocalAssets("/assets", trimmed);

const ROUTES = {
  "": handler(() => Home(LocalAssets("/assets"))),
  trimmed: handler(() => Home(light)),
  assets: serveAssets,
  // As the admin serves them.
  nested: handler((request) => serveAssets(request)),
  // As middleware does that adds a header.
  async copied(request) {
    const { body, status, headers } = await serveAssets(request);
    return new Response(body, { status, headers });
  },
  // As Cloudflare Pages calls a function.
  pages: (request, env) => serveAssets({ request, env, params: {} }),
};

export default {
  fetch: (request, env) =>
    ROUTES[new URL(request.url).pathname.split("/")[1]]?.(request, env) ?? new Response(null, { status: 404 }),
};
