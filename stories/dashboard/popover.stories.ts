import { Button, Buttons, Checkboxes, Field, Icon, Input, is } from "bulmakit";
import { Avatar, DetailList, Popover } from "bulmakit/dashboard";
import { form } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";

export default { title: "Dashboard/Overlays/Popover" } satisfies Meta;

export const Playground: Story<{ label: string; text: string; up: boolean; right: boolean }> = {
  args: { label: "Delivery", text: "Orders placed before noon leave on the same day.", up: false, right: false },
  render: ({ label, text, up, right }) => Popover(label, is(up && "up", right && "right"), text),
};

export const Variants: Story = {
  render: () =>
    Buttons(
      Popover(
        [Icon("filter"), "Filter"],
        form(
          Field("Customer", Input({ name: "customer" })),
          Field("Status", Checkboxes({ name: "status", value: ["Open"] }, "Open", "Paid", "Sent")),
          Button(is("link"), { type: "submit" }, "Apply"),
        ),
      ),
      Popover(Button(is("link"), "Own button"), is("up"), "It opens above, if there is room."),
      Popover(Icon("circle-info", { "aria-label": "About tax" }), "Prices include tax."),
      Popover(
        Avatar("Shop admin"),
        is("right"),
        DetailList([
          ["Role", "Owner"],
          ["Orders", 1280],
        ]),
      ),
    ),
};
