import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median, report } from "../measure.js";

const ROUNDS = Number(process.env.ROUNDS ?? 21);

/** Milliseconds for one import, in a new process. `folder` is where its name resolves. */
function importTime(name, folder) {
  const code = `const start = performance.now(); await import("${name}"); console.log(performance.now() - start)`;
  const cwd = fileURLToPath(new URL(folder, import.meta.url));
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", code], { cwd }));
}

const rounds = Array.from({ length: ROUNDS }, () => ({
  kit: importTime("bulmakit", "../.."),
  react: importTime("react-dom/server", ".."),
}));
console.log("Importing, in a new process");
report("bulmakit", median(rounds.map(({ kit }) => kit)), { unit: "ms" });
report("react-dom/server", median(rounds.map(({ react }) => react)), { unit: "ms" });
report("bulmakit over react-dom/server", median(rounds.map(({ kit, react }) => kit / react)), { atMost: 1 });
