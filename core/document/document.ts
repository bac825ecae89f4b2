import { takeAttributes } from "../attributes/attribute-list.js";
import { copyOf, matches } from "../compose/children.js";
import type { Tag } from "../markup/tag-name.js";
import { isWaiting, type Waiting, waiting } from "../render/job.js";
import type { Output } from "../render/output.js";
import { edge, lineBreak } from "../render/pretty.js";
import type { Part, Printer } from "../render/printer.js";
import type { Context, Scope } from "../render/scope.js";
import { writeAround } from "../render/write-around.js";
import { writeNested } from "../render/write-content.js";
import type { HtmlAttributes } from "../attributes/by-tag.generated.js";
import type { NodeBase } from "../tree/base.js";
import { el, Element } from "../tree/element.js";
import type { Child, Item } from "../tree/items.js";
import { asset } from "./asset.js";
import { type Entry, HeadState, Rank } from "./head-state.js";
import { Head } from "./head.js";
import { printStartTag, RootAttributes } from "./roots.js";
import { type Usage, usageOf } from "./usage.js";

const inDocument: Context<boolean> = { fallback: false };

const DEFAULTS = [
  /* @__PURE__ */ asset("charset", Rank.start, () => el("meta[charset=utf-8]")),
  /* @__PURE__ */ asset("viewport", Rank.start, () =>
    el("meta[name=viewport][content='width=device-width, initial-scale=1']"),
  ),
];

/** A whole page. As an element it is the `body`: that is where its attributes and content go. */
class DocumentElement extends Element<HtmlAttributes["body"]> {
  override _write(out: Output, scope: Scope): void {
    const body = this._bare();
    const content = [...DEFAULTS, new RootAttributes(body), ...this.children.flatMap(unwrap)];
    out.depth += 2;
    writeAround(out, content, scope, this._tag, writeDocument);
    out.depth -= 2;
  }
}

/** Makes a document that always includes the given assets. */
export function createDocument(
  assets: readonly NodeBase[],
  items: Item<HtmlAttributes["body"]>[],
): Element<HtmlAttributes["body"]> {
  const document = new DocumentElement("body", items);
  document._requires = [...assets, ...(document._requires ?? [])];
  return document;
}

/** The document has its own `html`, `head` and `body`, so those given to it are merged in. */
function unwrap(child: Child): Child[] {
  const element = matches(child, "html", "head", "body") ? copyOf(child) : undefined;
  if (!element) return [child];
  if (matches(element, "head")) return [Head(element.children)];
  return [new RootAttributes(element), ...element.children.flatMap(unwrap)];
}

function writeDocument(out: Output, content: readonly Child[], scope: Scope, body: Tag): void {
  if (scope.get(inDocument))
    throw new TypeError("A Document cannot be inside another. Use fragment() for the inner one.");
  const inner = out.branch();
  writeNested(inner, content, scope._with(inDocument, true), body);
  const parts = inner.finish();

  const late = parts.filter((part): part is Waiting => isWaiting(part) && part.holdsHead === true);
  if (late.length > 0) out.defer(waiting(() => (late.every((entry) => entry.poll()) ? [] : undefined)));

  const head = new HeadState();
  const { pretty } = out;
  const enter = (printer: Printer) => void (printer.head = head);
  const gaps: Gap[] = [];
  let isWhole = false;
  const leave = (printer: Printer) => {
    if (gaps.length > 0) fillGaps(printer, head, gaps);
    printer.head = undefined;
  };
  out.defer({
    scan: enter,
    print(printer) {
      enter(printer);
      // Other ids than a fragment's, which may come to be in this page.
      printer.idPrefix = "bk-p";
      if (!isWhole) scanAhead(printer, parts);
      printStart(printer, head, pretty, gaps);
      if (!isWhole) fillGaps(printer, head, gaps.splice(0), parts);
    },
  });
  out.append(parts);
  out.append(pretty ? [lineBreak(1, true), "</body>\n</html>"] : ["</body></html>"]);
  out.defer({ scan: () => void (isWhole = true), print: leave });
}

/** A stream sends the head before it waits, but what follows the wait is partly known already. */
function scanAhead(printer: Printer, parts: readonly Part[]): void {
  const scanned = new Set(printer.batch);
  for (const part of parts) if (typeof part !== "string" && !scanned.has(part)) part.scan?.(printer);
}

/** The place of one of the kit's assets, which is filled last, when it is known what the page uses. */
interface Gap {
  before: string;
  entry: Entry;
  /** What comes before its tag, if it has one. */
  indent: Part;
}

/** A stream that waits cannot wait for the whole page. It gives the parts that it knows to be `coming`. */
function fillGaps(printer: Printer, head: HeadState, gaps: readonly Gap[], coming?: readonly Part[]): void {
  const rest = printer.text;
  const markup = [
    ...gaps.map(({ before }) => before),
    rest,
    ...(coming ?? []).filter((part) => typeof part === "string"),
  ];
  let usage: Usage | undefined;
  head.markup = markup;
  if (!coming) head.usage = () => (usage ??= usageOf(markup));
  printer.text = "";
  for (const { before, entry, indent } of gaps) {
    const tag = entry.parts(printer);
    printer.add(tag.length > 0 ? [before, indent, ...tag] : [before]);
  }
  printer.write(rest);
}

function printStart(printer: Printer, head: HeadState, pretty: boolean, gaps: Gap[]): void {
  const line = (depth: number): Part => (pretty ? "\n" + "  ".repeat(depth) : "");
  const roots = { html: el("html"), body: el("body") };
  for (const root of head.roots) {
    const target = root._tag.local === "html" ? roots.html : roots.body;
    head.claim(root);
    target.with({ class: root._classes.names }, takeAttributes(root) as Item);
  }

  printer.add(["<!DOCTYPE html>", line(0)]);
  printStartTag(printer, roots.html);
  printer.add([line(1), "<head>"]);
  for (const entry of [...head.entries.values()].sort((a, b) => a.rank - b.rank)) {
    if (!head.claim(entry.identity)) continue;
    if (entry.rank === Rank.kit) {
      gaps.push({ before: printer.text, entry, indent: line(2) });
      printer.text = "";
    } else printer.add([line(2), ...entry.parts(printer)]);
  }
  printer.add([line(1), "</head>", line(1)]);
  printStartTag(printer, roots.body);
  if (pretty) printer.add([edge("open")]);
}
