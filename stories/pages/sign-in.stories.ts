import { Button, Document, Field, Icon, Input, is } from "bulmakit";
import { Brand, SignInLayout } from "bulmakit/dashboard";
import { a, footer, form } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import { wholePage } from "./shop.js";

/** The page alone. `npx bulmakit init --sign-in` writes one with its users and sessions. */
export default { title: "Pages/Sign-in", parameters: { ...wholePage("/sign-in") } } satisfies Meta;

export const Page: Story = {
  render: () =>
    Document(
      SignInLayout(
        "Sign in",
        Brand("/", Icon("store"), "Shop"),
        form(
          { method: "post" },
          Field("Email", Input({ type: "email", name: "email", autocomplete: "username", required: true })),
          Field(
            "Password",
            Input({ type: "password", name: "password", autocomplete: "current-password", required: true }),
          ),
          Button(is("link", "fullwidth"), { type: "submit" }, "Sign in"),
        ),
        footer(a({ href: "/reset" }, "Forgotten your password?")),
      ),
    ),
};
