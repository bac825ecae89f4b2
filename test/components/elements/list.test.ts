import { DescriptionList, is, OrderedList, UnorderedList } from "bulmakit";
import { dd, dt, li } from "bulmakit/html";
import { it } from "vitest";
import { expectMarkup } from "./expect-markup.js";

it.each([
  [
    "wraps loose items",
    UnorderedList("a", li("b"), "", () => ["c", li("d")]),
    "<ul><li>a</li><li>b</li><li>c</li><li>d</li></ul>",
  ],
  [
    "nests under the item before",
    UnorderedList("a", OrderedList("b").prepare(), "c"),
    "<ul><li>a<ol><li>b</li></ol></li><li>c</li></ul>",
  ],
  ["takes Bulma's numbering", OrderedList(is("lower-roman"), 0), '<ol class="is-lower-roman"><li>0</li></ol>'],
  [
    "alternates terms and descriptions",
    DescriptionList("a", 1, "b", 2),
    "<dl><dt>a</dt><dd>1</dd><dt>b</dt><dd>2</dd></dl>",
  ],
  [
    "goes on after explicit entries",
    DescriptionList(dt("a"), 1, dd(2), "b", 3),
    "<dl><dt>a</dt><dd>1</dd><dd>2</dd><dt>b</dt><dd>3</dd></dl>",
  ],
  [
    "keeps a turn for an empty value",
    DescriptionList("a", "", "b", () => null, "c", 1),
    "<dl><dt>a</dt><dd></dd><dt>b</dt><dd></dd><dt>c</dt><dd>1</dd></dl>",
  ],
  ["takes all its entries from a function", DescriptionList(() => ["a", 1]), "<dl><dt>a</dt><dd>1</dd></dl>"],
])("a list %s", (_, list, html) => expectMarkup(list, html));
