import { builtinModules } from "node:module";
import { build } from "rolldown";
import { esmExternalRequirePlugin } from "rolldown/plugins";
import { inProject } from "../entry-points.js";
import { licenceComment } from "./licence-comment.js";

/**
 * dotenv is CommonJS, and its `require("fs")` throws in a bundle of the format ESM. So the one module that uses it gets
 * a copy in which those calls are imports.
 */
export async function inlineDotenv(): Promise<void> {
  const file = inProject("dist/deploy/settings.js");
  await build({
    input: file,
    platform: "neutral",
    external: (id, importer, isResolved) => importer === file && !isResolved && id !== "dotenv",
    plugins: [esmExternalRequirePlugin({ external: [...builtinModules] })],
    output: {
      file,
      banner: licenceComment("dotenv", "LICENSE"),
      // Bundlers for workers know Node's modules only by this prefix.
      paths: (id) => (builtinModules.includes(id) ? `node:${id}` : id),
    },
  });
}
