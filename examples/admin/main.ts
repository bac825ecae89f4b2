import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { handler, serveAssets } from "bulmakit/server";
import { adminPage } from "./page.js";

const pages = handler((request) => adminPage(new URL(request.url)));

const server = createServer((request, response) => {
  const serve = request.url?.startsWith("/assets/") ? serveAssets : pages;
  response.setHeader("content-security-policy", "default-src 'self'");
  void serve(request, response);
});

server.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => {
  console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
