/** How the runtime names itself. Node 20 does not. */
export function runtimeName(): string {
  return (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent ?? "";
}

/** Whether this is the runtime of Cloudflare's Workers and Pages. */
export function isWorkerd(): boolean {
  return runtimeName().startsWith("Cloudflare");
}
