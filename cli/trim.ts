import { join } from "node:path";
import { trimAssets } from "../adapters/trim/index.js";
import { UsageError } from "./messages.js";

/** `bulmakit trim`: writes the assets that an app can use. */
export async function run(
  sources: string[],
  { out, keep = [] }: { out?: string | undefined; keep?: string[] | undefined },
) {
  if (sources.length === 0) throw new UsageError("Name the app's files, or folders of them.");
  if (!out) throw new UsageError("--out needs the name of a folder.");
  await trimAssets({ sources, out, keep: keep.flatMap((names) => names.split(/[\s,]+/).filter(Boolean)) });
  console.log(`Give ${join(out, "trimmed.json")} to LocalAssets. Then use serveAssets, or serve that folder.`);
}
