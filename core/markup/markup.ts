import { MAX_JOINED_LENGTH, MAX_JOINS, MAX_JOINS_EACH } from "./limits.js";
import { flat } from "./memo.js";

/** A piece for each join that is remembered. When there are too many, all are forgotten. */
const joining: Markup[] = [];

/**
 * A fixed piece of markup, such as a tag. It remembers what it gave when joined to others, so `</a></td><td>` is
 * one ready string. That halves the pieces which V8 must link and then copy for a page.
 */
export class Markup {
  readonly html: string;
  /** Following pieces and their joins, in turn. A short list is quicker to search than a map. */
  private readonly joins: Markup[] = [];

  constructor(html: string) {
    this.html = flat(html);
  }

  /** This piece followed by another, unless that is too much to remember. */
  join(next: Markup): Markup | undefined {
    const { joins } = this;
    for (let index = 0; index < joins.length; index += 2) if (joins[index] === next) return joins[index + 1];
    if (joins.length >= 2 * MAX_JOINS_EACH || this.html.length + next.html.length > MAX_JOINED_LENGTH) return undefined;
    return this.remember(next);
  }

  private remember(next: Markup): Markup {
    if (joining.length >= MAX_JOINS) for (const piece of joining.splice(0)) piece.joins.length = 0;
    const join = new Markup(this.html + next.html);
    joining.push(this);
    this.joins.push(next, join);
    return join;
  }
}
