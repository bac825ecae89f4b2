import { Printer } from "../render/printer.js";
import type { RenderOptions } from "../render/scope.js";
import type { Node } from "../tree/node.js";
import { Signal } from "./asset.js";
import { type Entry, HeadState, Rank } from "./head-state.js";

/** Gathers what content that is in no document would have put in a head. */
export class Headless {
  readonly head = new HeadState();

  /** A node for the start of the content. `idPrefix` starts its generated ids, unless the render has that option. */
  start(idPrefix = "bk-"): Node {
    return new Signal({
      scan: (printer) => void Object.assign(printer, { idPrefix, looseHead: this.head }),
      print() {},
    });
  }

  /** The stylesheets and scripts that were met so far, in the order of a head. */
  get assets(): Entry[] {
    return [...this.head.entries.values()].filter(({ rank }) => rank >= Rank.kit).sort((a, b) => a.rank - b.rank);
  }

  /** An entry's markup, by what is set in `head`. */
  markupOf(entry: Entry, options: RenderOptions): string {
    const printer = new Printer(options);
    printer.head = this.head;
    printer.add(entry.parts(printer));
    return printer.text;
  }

  /** A node for the end of the content. It writes markup that depends on all the assets before it. */
  ending(write: () => string): Node {
    return new Signal({ print: (printer) => printer.write(write()) });
  }
}
