import type { AttributeValue, Content, Modifier, Node } from "../../../core/index.js";
import type { Plan } from "./plan-attribute.js";
import { type CustomTags, planMarkup } from "./plan.js";

/** A function for tagged template literals. An object other than a node is for `class`, `style` or a custom tag. */
export type TemplateTag<Extra = never> = (
  literals: TemplateStringsArray,
  ...values: (Content | AttributeValue | Modifier<string> | Extra)[]
) => Node;

/** Makes a template tag, which parses the markup of each call site once. */
export function templateTag<Extra>(custom?: CustomTags): TemplateTag<Extra> {
  const plans = new WeakMap<TemplateStringsArray, Plan<Node>>();
  return (literals, ...values) => {
    let plan = plans.get(literals);
    if (!plan) {
      // Literal markup is trusted, so a string or a list from elsewhere must not pass for it.
      if (!Array.isArray(literals) || !Array.isArray(literals.raw)) {
        throw new TypeError("html is a template tag: write html`<p>…</p>`. For a string that you trust, use raw().");
      }
      // A part with a backslash that is no escape in JavaScript, as in pattern="\1", has only its raw text.
      plan = planMarkup(
        literals.raw.map((text: string, index) => (literals as readonly (string | undefined)[])[index] ?? text),
        custom,
      );
      plans.set(literals, plan);
    }
    return plan(values);
  };
}

/**
 * Makes a node from markup. The markup is trusted, and the values follow the same rules as in any element.
 * @example html`<p class=${kind}>${user.name} ${Button("Go")}</p>`
 */
export const html: TemplateTag = /* @__PURE__ */ templateTag();
