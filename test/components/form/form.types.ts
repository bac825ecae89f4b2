// Checked by the compiler, and never run. Each line under a `@ts-expect-error` must fail to compile.
import {
  Checkbox,
  Checkboxes,
  Control,
  Field,
  FieldLabel,
  FileInput,
  has,
  Input,
  is,
  Radios,
  Select,
  Textarea,
} from "bulmakit";

Field(is("horizontal", "grouped-multiline", "expanded"), has("addons-fullwidth"), FieldLabel(is("normal")));
Control(is("loading", "expanded"), has("icons-left"));
Select(is("multiple", "hovered"), { value: ["a", 1], size: 4 });
Textarea(has("fixed-size"), { rows: 3, value: "a" });
FileInput(is("boxed", "empty"), has("name"), { accept: ".pdf", multiple: true });
Checkboxes({ name: "a", value: ["b"] });
Radios({ name: "a", value: 1, required: true });

// @ts-expect-error Only a file input is boxed.
Input(is("boxed"));
// @ts-expect-error Bulma has no sizes for a checkbox.
Checkbox(is("large"));
// @ts-expect-error A select has no placeholder.
Select({ placeholder: "a" });
// @ts-expect-error It would require every box.
Checkboxes({ required: true });
