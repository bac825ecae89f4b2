import { type Arrange, type Content, defaults, el, type Element } from "../../core/index.js";
import { ownAsset } from "../../core/internal.js";
import { INPUTS_FILES } from "../assets/extras.generated.js";
import { lineIcon } from "../elements/line-icon.js";
import { word } from "../words/word.js";

/** The buttons that an `Input` can have. They need JavaScript, and are not shown without it. */
export interface InputOptions {
  /** For a password: a button that shows it. */
  showable?: boolean | undefined;
  /** For a number: buttons that add and take away one `step`, within `min` and `max`. */
  steppers?: boolean | undefined;
}

const EYE = "M1 8s2.5-5 7-5 7 5 7 5-2.5 5-7 5-7-5-7-5zm5 0a2 2 0 1 0 4 0 2 2 0 1 0-4 0";

const button = (label: Parameters<typeof word>[0], path: string) =>
  el("button[type=button]", { "aria-label": word(label) }, lineIcon(path));

function showButton(input: Element): Content {
  // Shown as text, it must not be corrected, or sent off to have its spelling checked.
  input.with(defaults({ spellcheck: false, autocapitalize: "none" }));
  return button("showPassword", EYE).with({ "aria-pressed": false });
}

function stepButtons(input: Element): Content {
  if (input.getAttribute("type") !== "number") {
    // HTML does not allow these on text.
    for (const name of ["min", "max", "step"])
      input.with({ [`data-bk-${name}`]: input.getAttribute(name), [name]: null });
    input.with(defaults({ role: "spinbutton" }));
  }
  return [
    button("decrease", "M3 8h10").with({ "data-bk-by": -1, tabindex: -1 }),
    button("increase", "M3 8h10M8 3v10").with({ "data-bk-by": 1, tabindex: -1 }),
  ];
}

export const addButtons: Arrange = (children, self) => {
  const { root } = self;
  const [isShowable, hasSteppers] = [root.getAttribute("showable"), root.getAttribute("steppers")];
  if (!isShowable && !hasSteppers) return children;
  if (isShowable && root.getAttribute("type") !== "password")
    throw new TypeError('An Input that is `showable` needs { type: "password" }.');
  root.with({ showable: null, steppers: null });
  const buttons = isShowable ? showButton(root) : stepButtons(root);
  const hidden = root.getAttribute("hidden");
  self.wrap((input) => [INPUTS_FILES.map(ownAsset), el("span.bk-buttoned", { hidden }, input, el("span", buttons))]);
  return children;
};
