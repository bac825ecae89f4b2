import { chromiumPath } from "./chromium.js";

/** Runs once before all tests, so that no two of them unpack the browser at the same time. */
export async function setup() {
  process.env.CHROMIUM_PATH = await chromiumPath();
}
