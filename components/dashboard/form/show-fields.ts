import type { Attributes, Content, Element, Id } from "../../../core/index.js";
import { div, fieldset, input, legend, template } from "../../../core/tags/html.js";
import { Button, Checkbox, Field, Help, Icon, is, Label } from "../../index.js";
import { say, wordForScript } from "../say.js";
import { optionKey } from "../values/options.js";
import type { FormError } from "../values/parsed.js";
import { conditionMarks } from "./conditions.js";
import { lostFilesName } from "./draft-names.js";
import type { FieldSpec, RowsField, SingleField } from "./form-spec.js";
import { keptName, keptValue } from "./kept.js";
import { kindOf } from "./kinds/by-type.js";
import { takesSeveral } from "./kinds/choices.js";
import { Picker } from "./picker.js";
import type { ShownForm } from "./shown-form.js";
import { INTENT, MAX_ROWS, removalsName, type Row, rowOf, rowsOf, type Slot, textsIn, type TextsOf } from "./slots.js";

/** What the fields of one rendered form share. */
export interface FormContext extends ShownForm {
  errors: ReadonlyMap<string, FormError>;
  fields: ReadonlyMap<string, FieldSpec>;
  /** Whether, without JavaScript, the browser checks it before it is sent. */
  isCheckedByBrowser: boolean;
  /** Whether it is a step that can be left unfinished, by Back. */
  isStep: boolean;
  /** The id of the control with this name. */
  idOf: (name: string) => Id;
}

/** Hidden inputs that post these names again, with the texts that they have. */
export function carried(names: readonly string[], textsOf: TextsOf): Content {
  return names.map((name) => textsOf(name).map((value) => input({ type: "hidden", name, value })));
}

export function intentButton(value: string, ...content: Content[]): Element {
  return Button({ type: "submit", name: INTENT, value }, content);
}

function controlFor(slot: Slot, { textsOf, settingOf, found }: FormContext): Element {
  const { name, field } = slot;
  const texts = textsIn(slot, textsOf);
  const setting = settingOf(slot, keptValue(textsOf(keptName(name)), field, settingOf(slot)));
  if (field.type !== "picker") return kindOf(field).control(texts, field, setting);
  const multiple = takesSeveral(field);
  const values = multiple ? texts : texts.slice(0, 1);
  const [typed = ""] = textsOf(`${name}.q`);
  return Picker({
    ...field,
    name,
    values,
    multiple,
    options: [...values.flatMap((value) => setting.options.get(optionKey(value)) ?? []), ...(found.get(name) ?? [])],
    disabled: field.attributes?.disabled === true,
    typed,
    blank: say("chooseOption"),
    // The second text of that name is what has been searched for.
    button: [intentButton(`search:${name}`, say("search")), input({ type: "hidden", name: `${name}.q`, value: typed })],
  });
}

/** One field, with its label, its control and its messages. */
export function showSlot(slot: Slot, context: FormContext, autofocus = false): Content {
  const { name, field } = slot;
  const { type, label, help, half } = field;
  const error = context.errors.get(name);
  const kept = carried([keptName(name), lostFilesName(name)], context.textsOf);
  const lostFiles = context.textsOf(lostFilesName(name));
  // A list has no one input that could be required.
  const required = field.required && type !== "checkboxes" && type !== "tags" && type !== "hidden";
  // The browser must not insist on a row that is left empty or removed, nor on a field that does not apply.
  const mayBeLeftOut = slot.key !== name || field.when !== undefined || context.isStep;
  // What is chosen among several is not in the `select` until the script has run.
  const hasTicks = takesSeveral(field) && (type === "searchable" || type === "picker");
  const isOptional = context.isCheckedByBrowser && (mayBeLeftOut || hasTicks);
  const marks = isOptional
    ? { "aria-required": required && type !== "radios" && type !== "date-range" ? true : undefined }
    : { required };
  const control = controlFor(slot, context).with({ name, ...marks }, field.attributes as Attributes);
  if (type === "hidden") return [control, kept];
  // After a search without JavaScript, the page comes back at its top.
  if (autofocus || context.textsOf(INTENT)[0] === `search:${name}`) control.with({ autofocus: true });
  return [
    Field(
      { class: { "bk-half": half, "bk-invalid": error !== undefined } },
      type !== "checkbox" && type !== "switch" && Label({ class: field.required && "bk-required" }, label),
      control.with({ id: context.idOf(name) }),
      error !== undefined && Help(is("danger"), error),
      error === undefined &&
        lostFiles.length > 0 &&
        Help(is("danger"), say("chooseAgain", { names: lostFiles.join(", ") })),
      help !== undefined && Help(help),
      conditionMarks(slot, context.fields, context.textsOf),
    ),
    kept,
  ];
}

/** The most controls that fit beside each other. */
const MAX_COLUMNS = 5;

/** Whether every row has the same few controls, each of one line. */
function isTabular({ fields }: RowsField): boolean {
  const shown = Object.values(fields).filter(({ type }) => type !== "hidden");
  const fitsCell = ({ type = "text", when }: SingleField) =>
    !when && /^(text|email|url|tel|number|decimal|money|date|time|select|searchable|picker|three-state)$/.test(type);
  return shown.length <= MAX_COLUMNS && shown.every(fitsCell);
}

/** A list of rows. The script adds one from the template; without it, the button has the server do that. */
export function showRows(list: string, field: RowsField, context: FormContext): Content {
  const { textsOf } = context;
  const error = context.errors.get(list);
  const removed = new Set(textsOf(removalsName(list)));
  const rows = rowsOf(list, field, textsOf);
  const added = textsOf(INTENT)[0] === `add:${list}` ? rows.at(-1) : undefined;
  const showRow = (row: Row, index: number) => {
    const first = row === added && row.slots.find(({ field }) => field.type !== "hidden");
    return div(
      { class: "bk-row", role: "group", "aria-label": say("row", { number: index + 1 }) },
      input({ type: "hidden", name: list, value: row.id }),
      row.slots.map((slot) => showSlot(slot, context, slot === first)),
      Checkbox(
        { class: "bk-remove", name: removalsName(list), value: row.id, checked: removed.has(row.id) },
        say("remove"),
      ),
    );
  };
  return fieldset(
    {
      class: ["bk-rows", isTabular(field) && "bk-tabular"],
      id: context.idOf(list),
      disabled: field.attributes?.disabled,
    },
    legend({ class: ["label", field.required && "bk-required"] }, field.label),
    rows.map(showRow),
    template({ "data-bk-limit": MAX_ROWS }, wordForScript("row"), showRow(rowOf(list, field, "n"), 0)),
    intentButton(`add:${list}`, Icon("plus"), say("addRow")).with(is("small"), { class: "bk-add-row" }),
    error !== undefined && Help(is("danger"), error),
    field.help !== undefined && Help(field.help),
    conditionMarks({ name: list, key: list, field }, context.fields, textsOf),
  );
}
