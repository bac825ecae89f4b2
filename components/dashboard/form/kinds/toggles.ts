import { option } from "../../../../core/tags/html.js";
import { Checkbox, is, Select } from "../../../index.js";
import { say } from "../../say.js";
import { asBoolean } from "../../values/boolean.js";
import { plainText } from "../../values/text.js";
import { Switch } from "../switch.js";
import type { FieldKind } from "./field-kind.js";

const isOn = (texts: readonly string[]) => texts.some((text) => !/^(false|off|0|)$/.test(text));

export const TOGGLE: FieldKind = {
  write: (value) => ((asBoolean(value) ?? value) ? ["on"] : []),
  read: (texts) => ({ value: isOn(texts) }),
  control: (texts, { type, label }) => (type === "switch" ? Switch : Checkbox)({ checked: isOn(texts) }, label),
};

export const THREE_STATE: FieldKind = {
  write: (value) => [asBoolean(value) === undefined ? plainText(value) : asBoolean(value) ? "yes" : "no"],
  read([text = ""]) {
    if (text === "") return { value: undefined };
    return text === "yes" || text === "no" ? { value: text === "yes" } : { error: say("notAnOption") };
  },
  control: ([value = ""]) =>
    Select(
      is("fullwidth"),
      { value },
      option({ value: "" }, say("notSet")),
      (["yes", "no"] as const).map((word) => option({ value: word }, say(word))),
      !/^(yes|no|)$/.test(value) && option({ value }, value),
    ),
};
