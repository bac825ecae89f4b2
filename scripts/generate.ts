// Writes the generated files. Run it after changing a dependency, a `.css` file or a `.client.ts` file.
import { writeFile } from "node:fs/promises";
import { generateAll } from "./generators/all.js";

for (const [path, text] of await generateAll()) await writeFile(new URL(`../${path}`, import.meta.url), text);
