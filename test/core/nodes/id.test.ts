import { render, template, withId } from "bulmakit";
import { p } from "bulmakit/html";
import { expect, it } from "vitest";
import { joinIds } from "../../../core/nodes/id.js";

it("joins written and generated ids, without repeats", () => {
  const node = withId((a) => withId((b) => p({ "aria-describedby": joinIds(['x "y', a, null, joinIds([b, "x"])]) })));
  expect(render(node)).toBe('<p aria-describedby="x &quot;y bk-1 bk-2"></p>');
  expect(render(node.prepare())).toBe(render(node));
  expect(render(p({ title: joinIds(["a", "b"]).map((ids) => `[${ids}]`) }))).toBe('<p title="[a b]"></p>');
});

it("joins ids that are known only at render time, and writes nothing for none", () => {
  const Row = template((bind) => p({ "aria-describedby": joinIds([bind((ids) => ids[0]), bind((ids) => ids[1])]) }));
  expect(render([Row(["a", "b"]), Row([])])).toBe('<p aria-describedby="a b"></p><p></p>');
});
