import { el, trusted } from "../../core/index.js";
import { asset, Rank } from "../../core/internal.js";
import { HTMX_JS } from "../assets/htmx-js.generated.js";

/** An attribute of htmx's, or its script. The kit itself only ever switches htmx off. */
const HTMX = /[ -]hx-[\w:-]+="(?!false")|<script[^>]+htmx/;

/** Looking for a word first saves most of the time of the pattern, which few pages match. */
export const usesHtmx = (markup: string) => (markup.includes("hx-") || markup.includes("htmx")) && HTMX.test(markup);

/** The script in `adapters/htmx`, for a document whose markup uses htmx. */
export const HTMX_SCRIPT = /* @__PURE__ */ asset("htmx", Rank.kit, ({ markup, localAssets, entries, usage }) => {
  if (!markup?.some(usesHtmx)) return undefined;
  if (localAssets !== undefined)
    return el("script", { src: `${localAssets}/${HTMX_JS.name}`, "data-bk-local": localAssets });
  // A page with no script has only a part of each stylesheet.
  const whole = usage?.().hasScript === false ? [] : [...(entries?.keys() ?? [])];
  const files = whole.filter((key) => typeof key === "string" && /^[\w@.-]+\/[\w./-]+$/.test(key));
  return el("script", { "data-bk-has": files.sort().join(" ") }, trusted(HTMX_JS.text));
});
