import { asTag, component, copyOf, split } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { Label, labelText } from "./label.js";

/** Fields that belong together, all disabled by `{ disabled: true }`. Text, or a `Label`, becomes the legend. */
export const Fieldset = /* @__PURE__ */ component<ModifiersOf, "fieldset">("fieldset", {
  parts: ["legend"],
  arrange(children, self) {
    const [labels, legends, rest] = split(labelText(children, Label), Label, "legend");
    const [first, ...others] = [...legends, ...labels];
    return [copyOf(first)?.with(asTag("legend"), self.part("legend")), others, rest];
  },
});
