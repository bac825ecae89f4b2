import { Button, Icon, is } from "bulmakit";
import { Brand, Form, SignInLayout } from "bulmakit/dashboard";
import { a, footer } from "bulmakit/html";
import type { Meta, Story } from "bulmakit/storybook";
import * as z from "zod";

const signIn = {
  schema: z.object({ email: z.email(), password: z.string() }),
  fields: {
    email: { label: "Email", type: "email", attributes: { autocomplete: "username" } },
    password: { label: "Password", type: "password", attributes: { autocomplete: "current-password" } },
  },
} as const;

export default {
  title: "Dashboard/Layout/SignInLayout",
  parameters: { layout: "fullscreen", docs: { story: { inline: false, height: "34rem" } } },
} satisfies Meta;

export const Playground: Story<{ title: string }> = {
  args: { title: "Sign in" },
  render: ({ title }) =>
    SignInLayout(
      title,
      Brand("/", Icon("store"), "Shop"),
      Form(signIn, Button(is("link"), { type: "submit" }, "Sign in")),
      footer(a({ href: "/reset" }, "Forgot your password?")),
    ),
};

export const Variants: Story = {
  render: () =>
    SignInLayout(
      "Sign in",
      Form(
        { ...signIn, errors: { account: "The email or the password is wrong." } },
        Button(is("link"), { type: "submit" }, "Sign in"),
      ),
    ),
};
