import { allOf, andThen, type Eventually } from "../and-then.js";
import type { LocaleSettings } from "../values/locale.js";
import { findOptions, type OptionSource } from "../values/option-source.js";
import { type Option, optionsByKey } from "../values/options.js";
import { takesSeveral } from "./kinds/choices.js";
import type { Setting } from "./kinds/field-kind.js";
import type { Slot, TextsOf } from "./slots.js";

/** Gives what a slot's kind needs to know. */
export type SettingOf = (slot: Slot, stored?: unknown) => Setting;

/** Each thousand costs a query. Any more are not found, and so get a message. */
const MAX_PICKED = 20_000;

const NO_OPTIONS = /* @__PURE__ */ new Map<string, Option>();

/** Lists each field's options once, however many rows it is in. `found` has those of the pickers' sources. */
export function slotSettings(settings: LocaleSettings, found?: ReadonlyMap<OptionSource, Option[]>): SettingOf {
  const known = new Map<object, Setting["options"]>();
  return ({ name, field }, stored) => {
    const given = field.type === "picker" ? found?.get(field.source) : "options" in field ? field.options : undefined;
    if (given && !known.has(given)) known.set(given, optionsByKey(given));
    return { ...settings, name, stored, options: (given && known.get(given)) ?? NO_OPTIONS };
  };
}

/** The options that the pickers have chosen, from one call to each source. */
export function findPicked(slots: readonly Slot[], textsOf: TextsOf): Eventually<Map<OptionSource, Option[]>> {
  const wanted = new Map<OptionSource, string[]>();
  for (const { name, field } of slots) {
    if (field.type !== "picker") continue;
    if (!wanted.has(field.source)) wanted.set(field.source, []);
    wanted.get(field.source)?.push(...textsOf(name).slice(0, takesSeveral(field) ? MAX_PICKED : 1));
  }
  const finding = [...wanted].map(([source, values]) =>
    andThen(findOptions(source, values), (found) => [source, found] as const),
  );
  return andThen(allOf(finding), (entries) => new Map(entries));
}
