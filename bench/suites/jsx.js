// The same pages from JSX and from calls.
import assert from "node:assert/strict";
import { render } from "../../dist/node/index.js";
import { loadJsx } from "../jsx.js";
import { race, report } from "../measure.js";
import { fromComponents, fromTags } from "../pages/bulmakit.js";
import { pageData } from "../pages/data.js";

const data = pageData();
const [tags, components] = await Promise.all(["page.jsx", "components.jsx"].map((file) => loadJsx(file, "bulmakit")));
const contenders = {
  tags: () => fromTags(data),
  tagsInJsx: () => render(tags.Page(data)),
  components: () => fromComponents(data),
  componentsInJsx: () => render(components.Page(data), { url: data.url }),
};
assert.equal(contenders.tagsInJsx(), contenders.tags());
assert.equal(contenders.componentsInJsx(), contenders.components());

const { ratio } = race(contenders, 121);
console.log("JSX, in times the calls");
report("tags", ratio("tagsInJsx", "tags"), { atMost: 1.2 });
report("components", ratio("componentsInJsx", "components"), { atMost: 1.2 });
