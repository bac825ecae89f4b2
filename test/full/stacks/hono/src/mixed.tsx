// Hono's own JSX, with the kit's components in it.
import { Dropdown, Field, Icon, Input, LocalAssets } from "bulmakit";
import { a } from "bulmakit/html";

export const Mixed = () => (
  <html lang="en">
    <head>
      <title>Mixed</title>
      {LocalAssets("/assets")}
    </head>
    <body>
      {Icon("check")}
      {Dropdown("Menu", a({ href: "/first" }, "First"))}
      <form>{["Name", "City"].map((name) => Field(name, Input({ name })))}</form>
    </body>
  </html>
);
