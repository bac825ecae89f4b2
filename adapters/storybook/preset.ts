import { join } from "node:path";
import { copyAssets } from "../server/index.js";
import { ASSETS_PATH } from "./assets-path.js";

/** Serves Bulma, the icon font and the kit's own files from the installed packages, so Storybook works offline. */
export async function staticDirs(existing: unknown[] = []): Promise<unknown[]> {
  const folder = join(process.cwd(), "node_modules", ".cache", ASSETS_PATH);
  await copyAssets(folder);
  return [...existing, { from: folder, to: `/${ASSETS_PATH}` }];
}
