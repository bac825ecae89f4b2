import {
  Button,
  Buttons,
  Dropdown,
  DropdownContent,
  DropdownDivider,
  DropdownItem,
  DropdownMenu,
  DropdownTrigger,
  Icon,
  is,
  Tag,
} from "bulmakit";
import { a, button, form, hr, input, p, strong } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

interface Args {
  /** The text of its button. */
  label: string;
  /** Starts open, with `is("active")`. */
  active: boolean;
  /** Also opens under the pointer, with `is("hoverable")`. */
  hoverable: boolean;
  right: boolean;
  up: boolean;
}

export default { title: "Components/Dropdown" } satisfies Meta;

export const Playground: Story<Args> = {
  args: { label: "Export", active: false, hoverable: false, right: false, up: false },
  render: ({ label, active, hoverable, right, up }) =>
    Dropdown(
      is(active && "active", hoverable && "hoverable", right && "right", up && "up"),
      label,
      a({ href: "#csv" }, "CSV"),
      a({ href: "#json" }, "JSON"),
      hr(),
      button({ type: "button" }, "Print"),
    ),
};

export const Variants: Story = {
  render: () => {
    const items = [a({ href: "#edit" }, "Edit"), a({ href: "#copy" }, "Copy")];
    return Buttons(
      Dropdown("On click", items),
      Dropdown("On hover", is("hoverable"), items),
      Dropdown("Upwards", is("up"), items),
      Dropdown("To the right", is("right"), items),
      Dropdown(Icon("filter"), "With an icon", items),
      Dropdown(Icon("ellipsis"), items),
      Dropdown(DropdownTrigger(Button(is("link", "rounded"), "Your own button")), items),
      Dropdown(DropdownTrigger(Tag(is("info"), "Any element")), items),
    );
  },
};

/** Items can be links, buttons, forms or free content. */
export const Open: Story = {
  parameters: { docs: { story: { inline: false, height: "24rem" } } },
  render: () =>
    Dropdown(
      is("active"),
      "Account",
      DropdownMenu(
        DropdownContent(
          p("Signed in as ", strong("admin")),
          DropdownDivider(),
          DropdownItem({ href: "#profile" }, is("active"), Icon("user"), "Profile"),
          DropdownItem({ href: "#settings" }, Icon("gear"), "Settings"),
          DropdownDivider(),
          form(
            { method: "dialog" },
            input({ type: "hidden", name: "token" }),
            button({ type: "submit" }, Icon("right-from-bracket"), "Sign out"),
          ),
        ),
      ),
    ),
};
