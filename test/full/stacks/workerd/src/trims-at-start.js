// What cannot work in a worker.
import { LocalAssets } from "bulmakit";
import { handler } from "bulmakit/server";
import { trimAssets } from "bulmakit/trim";
import { Home } from "./home.js";

const assets = LocalAssets("/assets", await trimAssets({ sources: ["src"] }));

export default { fetch: handler(() => Home(assets)) };
