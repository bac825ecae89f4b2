import { chromiumPath } from "./chromium.js";

/** Runs once before all tests, so that no two of them unpack the browser at the same time. */
export async function setup() {
  await chromiumPath();
}
