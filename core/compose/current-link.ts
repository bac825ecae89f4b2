import { valueIndex } from "../attributes/attribute-list.js";
import { addClasses } from "../attributes/classes.js";
import { withComputedAttributes } from "../attributes/computed.js";
import { attributeNamed } from "../markup/attribute-name.js";
import { Markup } from "../markup/markup.js";
import { flat } from "../markup/memo.js";
import type { Tag } from "../markup/tag-name.js";
import { gather } from "../render/gather.js";
import type { Output } from "../render/output.js";
import type { Part, Piece, Printer } from "../render/printer.js";
import { compile, Program } from "../render/program.js";
import type { Context, Scope } from "../render/scope.js";
import type { ClassWriter } from "../render/write-attributes.js";
import { writeNested } from "../render/write-content.js";
import { NodeBase } from "../tree/base.js";
import type { Element } from "../tree/element.js";
import { type Child, type Content, flattenContent } from "../tree/items.js";
import { type Location, locationOf, Target } from "./link-target.js";

/** A stretch of a run's markup that reads `on` when its link is the current one. */
interface Mark {
  target: Target;
  start: number;
  end: number;
  on: string;
}

/** Markup with no link current, and the marks that change it. A prepared menu is a single run. */
class Run implements Piece {
  constructor(
    readonly html: string,
    readonly marks: readonly Mark[],
  ) {}

  htmlFor(current: Target | undefined): string {
    let html = "";
    let at = 0;
    for (const mark of this.marks) {
      if (mark.target !== current) continue;
      html += this.html.slice(at, mark.start) + mark.on;
      at = mark.end;
    }
    return html + this.html.slice(at);
  }

  /** Only a link outside any group gets this far. */
  print(printer: Printer): void {
    printer.write(this.htmlFor(currentOf([this], locationOf(printer.options.url?.toString()))));
  }
}

function currentOf(parts: readonly Part[], location: Location | undefined): Target | undefined {
  let current: Target | undefined;
  let best = 0;
  for (const part of parts) {
    if (!(part instanceof Run)) continue;
    for (const { target } of part.marks) {
      const score = target.score(location);
      if (score > best) [current, best] = [target, score];
    }
  }
  return current;
}

/** Writes an element's classes as a run, in which a current link has the class `added`, and `more` after it. */
function mark(element: Element, target: Target, added: string, more: string): void {
  const write: ClassWriter = (out, classes) => {
    const off = classes.markup.html;
    out.defer(new Run(off, [{ target, start: 0, end: off.length, on: addClasses(classes, added).markup.html + more }]));
  };
  element._attributes = [attributeNamed("class"), write, ...(element._attributes ?? [])];
}

/**
 * Makes a link the current one when it matches the render's `url` best, or when it or its holder has the class.
 * It gets `aria-current`, and `holder` (the link, or an element around it) gets the class.
 * Both are changed, so they must be an arrangement's own. `holder` is returned, as content.
 */
export function currentLink(className: string, link: Element, holder: Element = link): Content {
  const href = link.getAttribute("href");
  if (typeof href === "function" || link._classes.pending || holder._classes.pending) {
    return (scope) => {
      const known = withComputedAttributes(link, scope);
      if (holder === link) return currentLink(className, known);
      const around = withComputedAttributes(holder, scope);
      around.children = around.children.map((child) => (child === link ? known : child));
      return currentLink(className, known, around);
    };
  }
  const stated = valueIndex(link._attributes, "aria-current") >= 0;
  const explicit = link.hasClass(className) || holder.hasClass(className);
  if (!explicit && (stated || typeof href !== "string")) return holder;

  const target = new Target(typeof href === "string" ? href : "", explicit);
  if (explicit) {
    link.removeClass(className);
    holder.toggleClass(className, true);
    if (!stated) link.with({ "aria-current": href === undefined ? "true" : "page" });
    // It looks the same either way. The mark only keeps the other links from being current.
    mark(link, target, "", "");
  } else {
    const aria = ' aria-current="page"';
    if (holder !== link) mark(link, target, "", aria);
    mark(holder, target, className, holder === link ? aria : "");
  }
  return holder;
}

/** Joins neighbouring markup and runs, which saves a render from stepping through each link. */
function joinRuns(program: Program): Program {
  const parts: Program["parts"][number][] = [];
  let html = "";
  let marks: Mark[] = [];
  const flush = () => {
    parts.push(marks.length > 0 ? new Run(flat(html), marks) : new Markup(html));
    [html, marks] = ["", []];
  };
  for (const part of program.parts) {
    if (part instanceof Markup) html += part.html;
    else if (part instanceof Run) {
      const shift = html.length;
      for (const mark of part.marks) marks.push({ ...mark, start: mark.start + shift, end: mark.end + shift });
      html += part.html;
    } else {
      flush();
      parts.push(part);
    }
  }
  flush();
  return new Program(parts, program.depth);
}

/** Whether the nearest group around takes over the links of groups that join. */
const Hosted: Context<boolean> = { fallback: false };

class LinkGroup extends NodeBase {
  private readonly content: readonly Child[];

  constructor(
    content: Content[],
    private readonly role: "alone" | "joins" | "hosts",
  ) {
    super();
    this.content = flattenContent(content, "A group of links");
  }

  override _write(out: Output, scope: Scope, parent: Tag): void {
    const content = out.preparing ? [joinRuns(compile(out, this.content, parent))] : this.content;
    const hosts = this.role === "hosts";
    out.withScope(scope, (out, scope) => {
      const isHosted = scope.get(Hosted);
      if (isHosted && this.role !== "alone") return writeNested(out, content, scope, parent);
      gather(out, {
        write: (inner) => writeNested(inner, content, hosts === isHosted ? scope : scope._with(Hosted, hosts), parent),
        finish(out, parts) {
          const current = currentOf(parts, locationOf(scope.url));
          out.append(parts.map((part) => (part instanceof Run ? part.htmlFor(current) : part)));
        },
      });
    });
  }
}

/** Content in which only one link is the current one. For use when arranging. */
export function linkGroup(...content: Content[]): Content {
  return new LinkGroup(content, "alone");
}

/** A group of links that becomes part of the `joinedLinkGroups` around it, if there is one. */
export function joiningLinkGroup(...content: Content[]): Content {
  return new LinkGroup(content, "joins");
}

/** Content in which all the groups that join have one current link among them. */
export function joinedLinkGroups(...content: Content[]): Content {
  return new LinkGroup(content, "hosts");
}
