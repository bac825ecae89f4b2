import { provide, renderAsync } from "bulmakit";
import { Form, Locale, readForm } from "bulmakit/dashboard";
import { read, textOf } from "./dom.js";

function entriesOf({ tag, attributes = {}, children = [] }) {
  const { name, type, value } = attributes;
  if (tag === "template" || tag === "button" || "disabled" in attributes) return [];
  if (name === undefined) return children.flatMap(entriesOf);
  if (tag === "textarea") return [[name, children.join("")]];
  if (tag === "select") {
    const chosen = children.filter((option) => "selected" in option.attributes);
    const options = "multiple" in attributes ? chosen : [chosen.at(-1) ?? children[0]];
    return options.map((option) => [name, option.attributes.value ?? textOf(option)]);
  }
  if (type === "checkbox" || type === "radio") return "checked" in attributes ? [[name, value ?? "on"]] : [];
  return [[name, type === "hidden" ? (value ?? "") : (value ?? "").replace(/[\r\n]/g, "")]];
}

/** What a browser posts for this markup. Tests in Chromium check that it does. */
export function postOf(html) {
  const entries = read(html).flatMap(entriesOf);
  return new URLSearchParams(entries.map(([name, value]) => [name, value.replace(/\r\n?|\n/g, "\r\n")]));
}

/** Shows a form, changes some of its controls, and reads it as an app that knows only its spec would. */
export async function saved(spec, values, { locale = {}, changes = {} } = {}) {
  const post = postOf(await renderAsync(provide(Locale, locale, Form({ ...spec, values }))));
  for (const [name, texts] of Object.entries(changes)) {
    post.delete(name);
    for (const text of [texts].flat()) post.append(name, text);
  }
  return Object.assign(await readForm(spec, post), { post });
}

/** Runs as a server in another zone would. */
export async function onServerIn(zone, work) {
  const { TZ } = process.env;
  process.env.TZ = zone;
  try {
    return await work();
  } finally {
    if (TZ === undefined) delete process.env.TZ;
    else process.env.TZ = TZ;
  }
}
