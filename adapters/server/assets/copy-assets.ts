import { mkdir, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { kindOf } from "../../../core/internal.js";
import { assetFiles } from "./asset-files.js";

/**
 * Writes the files that `LocalAssets` points to into a folder, and gives their paths within it. Other files there stay.
 * @example await copyAssets("public/assets");
 */
export async function copyAssets(folder: string | URL): Promise<string[]> {
  const root: unknown = folder instanceof URL ? fileURLToPath(folder) : folder;
  if (typeof root !== "string" || root === "")
    throw new TypeError(`copyAssets() takes the path of a folder, and not ${root === "" ? '""' : kindOf(root)}.`);
  const files = assetFiles();
  for (const [path, file] of files) {
    const target = resolve(root, path);
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, await file.read());
  }
  return [...files.keys()];
}
