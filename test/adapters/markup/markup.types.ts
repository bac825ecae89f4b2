import { anyAttributes, Box, Button, Card, CardHeader, is, type Node, trusted } from "bulmakit";
import { createRegistry, html } from "bulmakit/markup";

export const node: Node = html`<p class="a ${is("italic")}" onclick=${trusted("go()")}>${[1, Button("Go")]}</p>`;

// @ts-expect-error -- a date must be formatted
export const dated = html`<p>${new Date()}</p>`;

const ui = createRegistry("ui")
  .define("ui-box", Box)
  .define("ui-button", Button)
  .define("ui-card", ({ title, id }, ...children) => Card({ id }, CardHeader(title), children))
  .define("ui-day", ({ date }: { date: Date }) => date.toISOString());

export const day: Node = ui.html`<ui-day date=${new Date()} />`;

// @ts-expect-error -- a component gives content
ui.define("ui-now", () => new Date());

Button(anyAttributes({ "@click": "go" }));
