import type { Attributes, Child, Content, Node } from "../../../core/index.js";
import { cannotTake } from "../../../core/internal.js";
import { type TemplateTag, templateTag } from "./html.js";
import { type CustomTags, planMarkup } from "./plan.js";

const MAX_RECURSION = 200;

/** Custom tags and the components that render them. */
export interface Registry {
  /**
   * Adds a tag, and returns the registry. The component gets the attributes and then the children, so the kit's own
   * can be given as they are. Declare the type of the attributes if some are not text.
   */
  define<A = Readonly<Record<string, string | undefined>>>(
    tag: string,
    component: (attributes: A, ...children: Child[]) => Content,
  ): Registry;
  /** Like `html`, with this registry's tags. Their attributes can be any value. */
  readonly html: TemplateTag<object>;
  /** Makes a node from markup that you trust, such as a file of your own. Never give it text from a user. */
  readonly raw: (markup: string) => Node;
}

type Component = (attributes: Attributes, ...children: Child[]) => Content;

class Tags implements CustomTags {
  private readonly components = new Map<string, Component>();
  /** The tags whose components are running. */
  private readonly running: string[] = [];

  constructor(private readonly prefix: string) {}

  owns(tag: string): boolean {
    return tag.startsWith(this.prefix);
  }

  add(tag: string, component: Component): void {
    if (typeof tag !== "string" || !this.owns(tag) || !/^[a-z\d]+(-[a-z\d]+)+$/.test(tag)) {
      throw new TypeError(
        `${JSON.stringify(tag)} is no tag name for this registry. Write it in lower case, like "${this.prefix}card".`,
      );
    }
    if (this.components.has(tag)) throw new TypeError(`<${tag}> is already defined in this registry.`);
    if (typeof component !== "function") throw cannotTake(`define("${tag}")`, component, "Give it a function.");
    this.components.set(tag, component);
  }

  render(tag: string, attributes: Attributes, children: Child[]): Content {
    const { components, running } = this;
    const component = components.get(tag);
    if (!component) {
      const known = components.size > 0 ? `Its tags are: ${[...components.keys()].join(", ")}.` : "It has no tags.";
      throw new TypeError(`<${tag}> is not defined in this registry. ${known}`);
    }
    if (running.length >= MAX_RECURSION) {
      const loop = [...running.slice(running.lastIndexOf(tag)), tag].map((name) => `<${name}>`).join(" > ");
      throw new RangeError(`Custom tags render each other more than ${MAX_RECURSION} levels deep: ${loop}.`);
    }
    running.push(tag);
    try {
      return component(attributes, ...children);
    } finally {
      running.pop();
    }
  }
}

/**
 * Makes a registry for the custom tags that start with the prefix and a hyphen.
 * @example
 * const ui = createRegistry("ui").define("ui-card", ({ title }, ...children) => Card(CardHeader(title), children));
 * ui.html`<ui-card title="Sales">${total}</ui-card>`;
 */
export function createRegistry(prefix: string): Registry {
  if (typeof prefix !== "string" || !/^[a-z][a-z\d]*(-[a-z\d]+)*-?$/.test(prefix)) {
    throw new TypeError(`${JSON.stringify(prefix)} is no prefix for tags. Write it in lower case, like "ui".`);
  }
  const tags = new Tags(prefix.replace(/-?$/, "-"));
  const registry: Registry = {
    define(tag, component) {
      tags.add(tag, component as Component);
      return registry;
    },
    html: templateTag(tags),
    raw(markup) {
      if (typeof markup !== "string") throw cannotTake("raw()", markup, 'Give it a string: read a file as "utf8".');
      return planMarkup([markup.replace(/^\ufeff/, "")], tags)([]);
    },
  };
  return registry;
}
