import { Button, Head, Script } from "bulmakit";
import { div, meta } from "bulmakit/html";

/** A button named "Load" that has htmx swap in what the path gives. */
export const swapIn = (path) => [
  Head(meta({ name: "htmx-config", content: '{"includeIndicatorStyles":false}' })),
  Script("/assets//htmx.js"),
  Button({ "hx-get": path, "hx-target": "#slot" }, "Load"),
  div({ id: "slot" }),
];
