import type postcss from "postcss";
import type selectorParser from "postcss-selector-parser";
import type subsetFont from "subset-font";

/** The packages that trimming works with. */
export interface Tools {
  postcss: typeof postcss;
  selectorParser: typeof selectorParser;
  subsetFont: typeof subsetFont;
}

/** What to do where the sources or the tools are not at hand. */
export const TRIM_IN_BUILD =
  "For a bundled server, run `bulmakit trim <sources> --out <folder>` before bundling, " +
  "and give LocalAssets() or admin() the trimmed.json that it writes.";

/**
 * The name is a variable so that bundlers leave the package out. Bundled, these fail to build or crash as they load,
 * before anything could say why: they `require` Node's modules, and read WebAssembly from beside themselves.
 */
async function load<Tool>(name: string): Promise<Tool> {
  try {
    return ((await import(/* @vite-ignore */ /* webpackIgnore: true */ name)) as { default: Tool }).default;
  } catch (cause) {
    throw new Error(`trimAssets() needs Node and node_modules, and cannot load ${name} here. ${TRIM_IN_BUILD}`, {
      cause,
    });
  }
}

/** Loads the tools from node_modules. */
export async function loadTools(): Promise<Tools> {
  return {
    postcss: await load("postcss"),
    selectorParser: await load("postcss-selector-parser"),
    subsetFont: await load("subset-font"),
  };
}
