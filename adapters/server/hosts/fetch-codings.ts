import zlib from "node:zlib";
import { runtimeName } from "./runtime.js";

/** The content codings that `fetch` decodes here, and whether it decodes a chain of them. */
function decoders(): { names: string[]; chains: boolean } {
  const runtime = runtimeName();
  if (runtime.startsWith("Bun")) return { names: ["gzip", "deflate", "br", "zstd"], chains: false };
  if (/^(Deno|Cloudflare)/.test(runtime)) return { names: ["gzip", "br"], chains: false };
  const [major = 0, minor = 0] = (process.versions.undici ?? "").split(".").map(Number);
  const hasZstd = "createZstdDecompress" in zlib && (major > 7 || (major === 7 && minor >= 11));
  return { names: ["gzip", "x-gzip", "deflate", "br", ...(hasZstd ? ["zstd"] : [])], chains: true };
}

/** Whether `fetch` has decoded a body with these codings. If it does not know one of them, it leaves them all. */
export function fetchDecodes(codings: string[]): boolean {
  if (codings.length === 0) return false;
  const { names, chains } = decoders();
  return (chains || codings.length === 1) && codings.every((coding) => names.includes(coding.toLowerCase()));
}
