import { createServer } from "node:http";

/** Starts a server on a free loopback port, and gives its origin and a way to stop it. */
export async function listen(handle) {
  const server = createServer(handle);
  // A browser does not post again if its idle connection is closed just as it sends.
  server.keepAliveTimeout = 120_000;
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, close };
}

/** A loopback port for another process to listen on. */
export async function freePort() {
  const { origin, close } = await listen();
  await close();
  return Number(new URL(origin).port);
}
