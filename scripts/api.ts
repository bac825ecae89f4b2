// Writes the report of the public API. Run it after a change to the API that you mean to make.
import { writeFileSync } from "node:fs";
import { generateApiReport } from "./generators/api-report.js";

writeFileSync(new URL("../api-report.txt", import.meta.url), generateApiReport("."));
