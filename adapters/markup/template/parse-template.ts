import { html, InsertionMode, Token } from "parse5";
import { endTagOf, MarkupParser, type Parsed, parseMarkup } from "../parse.js";
import { hasHole, holeFor, MARK, piecesOf, shown } from "./holes.js";

const TABLE_PART = /^(caption|col|colgroup|t[dhr]|tbody|tfoot|thead)$/;

function checkNames({ tagName, attrs }: Token.TagToken): void {
  if (hasHole(tagName)) {
    throw new TypeError(`A value cannot stand in the tag name <${shown(tagName)}>. Use el(), or &lt; for a "<".`);
  }
  const named = attrs.find(({ name }) => hasHole(name));
  if (named) {
    throw new TypeError(
      `A value cannot stand in the attribute name "${shown(named.name)}" on <${tagName}>. Write name=\${value}.`,
    );
  }
}

/** Marks the attributes that have no value, and reads the slash of `<x a=${value}/>` as closing the tag. */
function readAsMeant(token: Token.TagToken, source: string): void {
  const last = token.attrs.at(-1);
  if (last && source.endsWith("\ufdd1/>", token.location?.endOffset) && !token.selfClosing) {
    last.value = last.value.slice(0, -1);
    token.selfClosing = true;
  }
  for (const attribute of token.attrs) {
    const at = token.location?.attrs?.[attribute.name];
    if (attribute.value === "" && at && !source.slice(at.startOffset, at.endOffset).includes("="))
      attribute.value = MARK;
  }
}

/** Parses markup with holes in it. `isCustom` says which tags belong to a registry. */
export function parseTemplate(source: string, isCustom: (tag: string) => boolean): Parsed {
  class TemplateParser extends MarkupParser {
    protected override isFree(tag: string): boolean {
      return isCustom(tag) || super.isFree(tag);
    }

    override onStartTag(token: Token.TagToken): void {
      checkNames(token);
      readAsMeant(token, source);
      const { tagName, tagID } = token;
      super.onStartTag(token);
      const staysOpen = token.selfClosing && !token.ackSelfClosing;
      if (staysOpen && tagID === html.TAG_ID.UNKNOWN) this.onEndTag(endTagOf({ ...token, tagName }));
    }

    override onEndTag(token: Token.TagToken): void {
      checkNames(token);
      const open = this.unclosed.at(-1);
      if (isCustom(token.tagName) && open !== token.tagName) {
        const problem = open ? `comes before the end tag of <${open}>` : "has no start tag";
        throw new SyntaxError(`</${token.tagName}> ${problem}.`);
      }
      super.onEndTag(token);
    }

    /** A parser moves text out of a table or a head, and leaves a comment, so a hole in content becomes one. */
    override onCharacter(token: Token.CharacterToken): void {
      if (this.insertionMode === InsertionMode.TEXT || !hasHole(token.chars)) return super.onCharacter(token);
      for (const piece of piecesOf(token.chars)) {
        if (typeof piece === "string") super.onCharacter({ ...token, chars: piece });
        else this.onComment({ type: Token.TokenType.COMMENT, data: MARK + holeFor(piece), location: token.location });
      }
    }

    override onEof(token: Token.EOFToken): void {
      const open = this.unclosed.findLast(isCustom);
      if (open) throw new SyntaxError(`<${open}> has no end tag. Add </${open}>, or write <${open} />.`);
      super.onEof(token);
    }
  }

  const parsed = parseMarkup(source, { parser: TemplateParser, locations: true });
  const lost = [...parsed.ignored].find((tag) => TABLE_PART.test(tag));
  if (lost) throw new SyntaxError(`HTML ignores <${lost}> where it stands. Put it in a table, or first in its markup.`);
  return parsed;
}
