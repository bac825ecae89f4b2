import { expect, test } from "vitest";
import { appFolder } from "./app-folder.js";

const { npx } = appFolder("jsdom");

test("an app tests its views in vitest with jsdom", async () => {
  // It exits with an error, and so fails this test, if one of those fails or an error goes unhandled.
  const report = JSON.parse(await npx("vitest", "run", "--reporter=json"));
  expect(report).toMatchObject({ numTotalTests: 8, numPassedTests: 8 });
});
