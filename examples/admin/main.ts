import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { render } from "bulmakit";
import { assetFiles } from "../../adapters/server/asset-files.js";
import { adminPage } from "./page.js";

const assets = assetFiles();

const server = createServer((request, response) => {
  const url = new URL(`http://127.0.0.1${request.url?.startsWith("/") ? request.url : "/"}`);
  const asset = url.pathname.startsWith("/assets/") && assets.get(url.pathname.slice("/assets/".length));
  const page = adminPage(url);
  response.setHeader("content-security-policy", "default-src 'self'");
  if (asset) response.writeHead(200, { "content-type": asset.type }).end(asset.read());
  else if (page) response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(render(page, { url }));
  else response.writeHead(404, { "content-type": "text/plain" }).end("Not found");
});

server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => {
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
