import { component, split } from "../../core/index.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";

/** A coloured block of text that draws attention. With a `Dismiss` in it, the reader can close it. */
export const Notification = /* @__PURE__ */ component<ModifiersOf<"notification">>("div.notification", (children) =>
  split(children, ".delete"),
);
