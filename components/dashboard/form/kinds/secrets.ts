import { component } from "../../../../core/index.js";
import { Input, type ModifiersOf } from "../../../index.js";
import { FIELDS_FILES, styledWith } from "../../assets.js";
import { say } from "../../say.js";
import { latinDigits } from "../../values/text.js";
import type { FieldKind, FieldOf } from "./field-kind.js";

export const PASSWORD: FieldKind<FieldOf<"password"> & { showable?: boolean }> = {
  write: () => [],
  // A space can be part of a password.
  read: ([text]) => ({ value: text || undefined }),
  control: (_, { showable }) => Input({ type: "password", showable }),
};

// One input, which a phone can fill and anyone can paste into. A `maxlength` would cut "123 456" short.
const CodeInput = /* @__PURE__ */ component<ModifiersOf, "input">("input.input.bk-code[type=text][dir=ltr]", {
  requires: /* @__PURE__ */ styledWith(FIELDS_FILES),
});

export const CODE: FieldKind<FieldOf<"one-time-code"> & { length?: number; letters?: boolean }> = {
  write: () => [],
  read([text = ""], { length = 6, letters }) {
    const code = latinDigits(text.slice(0, 200)).replace(/[\s\p{Pd}]/gu, "");
    const fits = code.length === length && (letters ? /^[\da-z]+$/i : /^\d+$/).test(code);
    return code === "" || fits ? { value: code || undefined } : { error: say("notACode", { count: length }) };
  },
  control: (_, { length = 6, letters }) =>
    CodeInput(
      { autocomplete: "one-time-code", autocapitalize: "none", spellcheck: false },
      { inputmode: letters ? undefined : "numeric", size: 2 * length, placeholder: "·".repeat(length) },
    ),
};
