import { parse, parseFragment } from "parse5";

function simplify(node) {
  if (node.nodeName === "#text") return node.value;
  if (node.nodeName === "#comment") return { comment: node.data };
  const attributes = Object.fromEntries(
    node.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
  );
  return { tag: node.tagName, attributes, children: (node.content ?? node).childNodes.map(simplify) };
}

/** What a browser's parser makes of some markup: a list of strings, `{ comment }` and `{ tag, attributes, children }`. */
export function read(html) {
  const isPage = html.startsWith("<!DOCTYPE");
  return (isPage ? parse(html).childNodes.slice(1) : parseFragment(html).childNodes).map(simplify);
}

/** Every element in some markup that has the tag, or the class if the name starts with a dot. */
export function findAll(html, name) {
  const fits = (node) =>
    name.startsWith(".") ? node.attributes.class?.split(" ").includes(name.slice(1)) : node.tag === name;
  const within = (nodes) =>
    nodes.flatMap((node) => (node.tag ? [...(fits(node) ? [node] : []), ...within(node.children)] : []));
  return within(read(html));
}

export function textOf(node) {
  return typeof node === "string" ? node : (node.children ?? []).map(textOf).join("");
}
