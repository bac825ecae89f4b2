// A story's place in a decorator's text or DOM, between two comments. The story is put there when the page is rendered,
// so that it gets its assets, its ids and its address, and can be awaited and mounted.
import { AssetsFor, type Content, raw, render } from "../../core/index.js";
import { embeddable } from "./embed.js";

const MARKED = /<!--bk-story (\d+)-->(.*?)<!--\/bk-story \1-->/s;
const MARK = /(<|&lt;)!--\/?bk-story \d+--(>|&gt;)/g;
const UNRENDERED = "<!--bk-story-unrendered-->";

let count = 0;

/** Markup as the DOM spells it. */
function normalized(html: string): string {
  return Object.assign(document.createElement("template"), { innerHTML: html }).innerHTML;
}

export class Slot {
  readonly id = `${++count}`;
  /** Whether the decorator may have rendered the story itself, which leaves its assets behind. */
  wasRead = false;
  /** Once the decorator has returned, text is only for showing, as in Storybook's dynamic source. */
  isClosed = false;
  private readonly texts = new Set([""]);

  constructor(readonly content: Content) {}

  comments(): Comment[] {
    return [new Comment(`bk-story ${this.id}`), new Comment(`/bk-story ${this.id}`)];
  }

  read(): Content {
    this.wasRead = true;
    return this.content;
  }

  /** The story's markup between its marks, for a decorator that reads or changes it. */
  text(): string {
    let html = UNRENDERED;
    try {
      html = render(embeddable(this.content), { pretty: this.isClosed });
    } catch {
      // It has to be awaited, or needs an outer decorator's context. The page's render reports a real mistake.
    }
    if (this.isClosed) return html;
    this.texts.add(normalized(html));
    return `<!--bk-story ${this.id}-->${html}<!--/bk-story ${this.id}-->`;
  }

  get wasText(): boolean {
    return this.texts.size > 1;
  }

  /** Whether what is between the marks is still what the decorator was given. */
  isIntact(html: string): boolean {
    return this.texts.has(normalized(html));
  }

  assets(): Content {
    return AssetsFor(embeddable(this.content));
  }
}

/** The slots of one render, by their ids. */
export type Slots = Map<string, Slot>;

/** A decorator's markup as content, with each story in its place. One that the decorator changed stays as it is. */
export function fillMarkup(html: string, slots: Slots): Content[] {
  const [before = "", ...rest] = html.split(MARKED);
  const content: Content[] = [raw(before)];
  while (rest.length > 0) {
    const [id = "", inner = "", after = ""] = rest.splice(0, 3);
    const slot = slots.get(id);
    content.push(slot?.isIntact(inner) ? embeddable(slot.content) : [raw(inner), slot?.assets()], raw(after));
  }
  return content;
}

/** A page without the marks that were left in it, as where a decorator lists the story's markup as text. */
export function withoutMarks(html: string): string {
  if (html.includes(UNRENDERED))
    throw new TypeError(
      "A decorator put an async story in raw(), or changed its text, before the story was ready. " +
        "Return the template string itself, or await story() first.",
    );
  return html.replace(MARK, "");
}
