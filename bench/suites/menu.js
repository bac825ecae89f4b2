import assert from "node:assert/strict";
import { render } from "../../dist/node/index.js";
import { race, report } from "../measure.js";
import { menuOf } from "../pages/bulmakit.js";
import { menuGroups } from "../pages/data.js";

const groups = menuGroups(60);
const urls = groups.flatMap(({ links }) => links.map(({ href }) => href));
const menu = menuOf(groups).prepare();
const built = (call) => render(menuOf(groups), { url: urls[call % urls.length] });
const prepared = (call) => render(menu, { url: urls[call % urls.length] });

for (const [call, url] of urls.entries()) {
  assert.equal(prepared(call), built(call));
  assert.ok(prepared(call).includes(`aria-current="page" href="${url}"`));
}

console.log("A 60-link menu, with another link current in each render");
report("prepared, speed over building it each time", race({ built, prepared }).ratio("built", "prepared"), {
  atLeast: 10,
});
