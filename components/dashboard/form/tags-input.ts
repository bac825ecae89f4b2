import { type Child, component, type ComponentElement, type ComponentItem, el } from "../../../core/index.js";
import { input, label, span, template } from "../../../core/tags/html.js";
import type { ModifiersOf } from "../../index.js";
import { SCRIPTED } from "../assets.js";

const Root = /* @__PURE__ */ component<ModifiersOf, "input">("div.bk-tags[data-bk-control]", {
  requires: SCRIPTED,
  arrange(children, self) {
    const [name, form, disabled] = ["name", "form", "disabled"].map((attribute) => self.root.getAttribute(attribute));
    // A tag is a ticked checkbox, so that without JavaScript it is posted, and can be removed, all the same.
    const chip = (tag: Child) =>
      typeof tag !== "string"
        ? tag
        : label({ class: "tag" }, el("input[type=checkbox][checked]", { value: tag, name, form, disabled }), span(tag));
    return [
      children.map(chip),
      input({ type: "text", autocomplete: "off" }, self.takeAttributes()),
      template(chip("")),
    ];
  },
});

/**
 * A list of short texts. Enter or a comma adds one. Each is posted under the `name`, and so is any text still in the box.
 * @example Field("Tags", TagsInput(["new", "sale"], { name: "tags" }))
 * @key Enter, a comma: Adds what was typed.
 * @key Backspace: In an empty box, removes the last one.
 */
export function TagsInput(
  tags: readonly string[],
  ...items: ComponentItem<ModifiersOf, "input">[]
): ComponentElement<ModifiersOf, "input"> {
  return Root([...new Set(tags.map((tag) => tag.trim()))].filter(Boolean), ...items);
}
// Its props in JSX. `npm run generate` writes this line.
Object.assign(TagsInput, { _props: ["tags"] });
