import { join } from "node:path";
import { copyAssets } from "../server/index.js";
import { ASSETS_PATH } from "./assets-path.js";

/** Serves Bulma, the icon font and the kit's own files from the installed packages, so Storybook works offline. */
export async function staticDirs(existing: unknown[] = []): Promise<unknown[]> {
  const folder = join(process.cwd(), "node_modules", ".cache", ASSETS_PATH);
  await copyAssets(folder);
  return [...existing, { from: folder, to: `/${ASSETS_PATH}` }];
}

interface ViteConfig {
  optimizeDeps?: { include?: string[]; exclude?: string[] };
}

/** Vite would give the stories a bundled copy of the kit and this addon another, and neither knows the other's nodes. */
export function viteFinal<Config extends ViteConfig>(config: Config): Config {
  if (!import.meta.url.includes("/node_modules/")) return config;
  const { include = [], exclude = [] } = config.optimizeDeps ?? {};
  // Its one CommonJS dependency still has to be converted.
  const optimizeDeps = { include: [...include, "bulmakit > html-encoding-sniffer"], exclude: [...exclude, "bulmakit"] };
  return { ...config, optimizeDeps: { ...config.optimizeDeps, ...optimizeDeps } };
}
