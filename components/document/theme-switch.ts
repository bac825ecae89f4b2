import { component, defaults } from "../../core/index.js";
import { BEHAVIOUR } from "../assets/behaviour.js";
import { Button } from "../elements/button.js";
import { sizeMembers } from "../elements/group-size.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { word } from "../words/word.js";

const THEMES = ["light", "dark", "system"] as const;

/** Three buttons, the parts `light`, `dark` and `system`, that set the page's theme. The browser remembers the choice. */
export const ThemeSwitch = /* @__PURE__ */ component<ModifiersOf<"buttons">>("div.buttons.has-addons", {
  parts: THEMES,
  requires: [BEHAVIOUR],
  arrange(children, self) {
    sizeMembers(self.root);
    return [
      defaults({ role: "group", "aria-label": word("theme") }),
      // Only the browser knows which is pressed. The script marks it before the first paint.
      THEMES.map((name) =>
        Button({ "data-bk-theme": name, "aria-pressed": false }, self.part(name), word(`${name}Theme`)),
      ),
      children,
    ];
  },
});
