import {
  Button,
  Checkbox,
  Control,
  Field,
  FieldBody,
  FieldLabel,
  has,
  Help,
  Icon,
  Input,
  is,
  Label,
  part,
  Radio,
  Select,
  Textarea,
  withId,
} from "bulmakit";
import { div } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Form/Field", parameters: { about: ["Field", "Label", "Control", "Help"] } } satisfies Meta;

export const Playground: Story<{
  label: string;
  /** A hint below the control. */
  help: string;
  /** A message that says what is wrong. */
  error: string;
  /** Adds an `Icon` inside the control. */
  icon: boolean;
  /** Joins a button to the control, with `has("addons")`. */
  addon: boolean;
  /** Puts the label beside the control, with `is("horizontal")`. */
  horizontal: boolean;
}> = {
  args: { label: "Email", help: "We send the receipt here.", error: "", icon: true, addon: false, horizontal: false },
  render: ({ label, help, error, icon, addon, horizontal }) =>
    Field(
      is(horizontal && "horizontal"),
      label,
      icon && Icon("envelope"),
      Input(is(error !== "" && "danger"), { type: "email" }),
      addon && [has("addons"), Button("Check")],
      help && Help(help),
      error && Help(is("danger"), error),
    ),
};

export const Variants: Story = {
  render: () =>
    div(
      Field(
        "Username",
        Icon("user"),
        Input(is("success"), { value: "shop" }),
        Icon("check"),
        Help(is("success"), "This name is free."),
      ),
      Field(Label(is("small"), "Coupon"), Control(is("small", "loading"), Input(is("small")))),
      Field(
        has("addons"),
        "Price",
        Select({ "aria-label": "Currency" }, "€", "$"),
        Control(is("expanded"), Input(is("danger"), { value: "-4" })),
        Button("Apply"),
        Help(is("danger"), "Enter a price above zero."),
      ),
      Field(has("addons", "addons-centered"), Input({ "aria-label": "Search" }), Button(is("link"), "Search")),
      withId((name) => Field("Delivery", Radio({ name }, "Post"), Radio({ name }, "Pick up"))),
      Field(Checkbox("I accept the terms"), Help(is("danger"), "Accept them to go on.")),
      Field(is("grouped", "grouped-right"), Button(is("link"), "Save"), Button("Cancel")),
    ),
};

export const Horizontal: Story = {
  render: () =>
    div(
      Field(
        is("horizontal"),
        "From",
        Field(Icon("user"), Input({ "aria-label": "Name" })),
        Field(Icon("envelope"), Input({ "aria-label": "Email" })),
        Help("Your name and address."),
      ),
      Field(
        is("horizontal"),
        has("addons"),
        "Phone",
        Select({ "aria-label": "Country code" }, "+44", "+49"),
        Input({ type: "tel" }),
        Help(is("danger"), "Leave out the first zero."),
      ),
      withId((name) => Field(is("horizontal"), "Member", Radio({ name }, "Yes"), Radio({ name }, "No"))),
      Field(is("horizontal"), "Subject", Input(is("large")), part("control", is("large", "loading"))),
      Field(is("horizontal"), FieldLabel(is("normal"), "Question"), FieldBody(Textarea({ rows: 2 }))),
      Field(is("horizontal"), Button(is("link"), "Send")),
    ),
};
