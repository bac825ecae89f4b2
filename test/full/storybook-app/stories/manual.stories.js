import { Box, Button, Field, Input, is, Menu, MenuLink, Modal, prepareByKey, Tag } from "bulmakit";
import { on } from "bulmakit/browser";
import { LineChart } from "bulmakit/dashboard";
import { action } from "storybook/actions";
import { useArgs, useEffect } from "storybook/preview-api";
import { expect, fn } from "storybook/test";

const LIVE = { bulmakit: { live: true } };
const chart = () => LineChart({ label: "Orders", labels: ["May", "June"], series: [{ name: "All", values: [1, 2] }] });

let builds = 0;
const menuFor = prepareByKey((role) =>
  Menu({ "data-build": ++builds }, MenuLink("/story", "Home"), MenuLink("/orders", `Orders of ${role}`)),
);

export default { title: "Manual", component: ({ label }) => Tag(label) };

export const Component = { args: { label: "Paid" } };
export const Centered = { render: chart, parameters: { layout: "centered" } };
export const Padded = { render: chart, parameters: { layout: "padded" } };
export const Fullscreen = { render: chart, parameters: { layout: "fullscreen" } };
export const Cached = { args: { role: "admin" }, render: ({ role }) => menuFor(role) };
export const Loaded = { loaders: [async () => ({ user: "Ada" })], render: (_, { loaded }) => Tag(loaded.user) };
export const OpenModal = { render: () => Modal(is("active"), Box("Open")) };

export const Played = {
  args: { onSave: fn() },
  parameters: LIVE,
  decorators: [(story) => `<section>${story()}</section>`],
  render: async ({ onSave }) => [
    Field("Name", Input()),
    Button(on("click", onSave), on("click", action("saved")), "Save"),
  ],
  play: async ({ args, canvas, userEvent, step }) => {
    await step("Type", () => userEvent.type(canvas.getByLabelText("Name"), "Ada"));
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(args.onSave).toHaveBeenCalledOnce();
    await expect(canvas.getByLabelText("Name")).toHaveValue("Ada");
  },
};

export const Failing = {
  render: () => Tag("Paid"),
  play: ({ canvas }) => expect(canvas.getByText("Paid")).toHaveClass("button"),
};

export const Mount = {
  render: (_, { loaded }) => Tag(loaded.user),
  play: async ({ mount, loaded }) => {
    loaded.user = "Grace";
    const canvas = await mount();
    await expect(canvas.getByText("Grace")).toHaveClass("tag");
  },
};

export const UpdatesArgs = {
  args: { name: "ad" },
  parameters: LIVE,
  render: ({ name }) => {
    const [, update] = useArgs();
    const rename = on("input", ({ currentTarget }) => update({ name: currentTarget.value }));
    return [Input({ value: name }, rename), Tag(name)];
  },
};

export const Effect = {
  args: { label: "One" },
  decorators: [
    (story, { canvasElement }) => {
      useEffect(() => void (window.seen = canvasElement.textContent));
      return `<p>${story()}</p>`;
    },
  ],
};

const sourced = (source) => ({
  args: { label: "Paid" },
  render: ({ label }) => Tag(label),
  decorators: [(story) => `<aside>${story()}</aside>`],
  parameters: { docs: { source } },
});
export const Written = { args: { label: "Paid" }, render: ({ label }) => Tag(is("success"), label) };
export const Dynamic = sourced({ type: "dynamic", language: "html" });
export const Undecorated = sourced({ type: "dynamic", language: "html", excludeDecorators: true });
