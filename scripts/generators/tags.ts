import { listAll } from "@webref/elements";
import { htmlElementAttributes } from "html-element-attributes";
import { enumeratedAttributes } from "html-enumerated-attributes";
import { find, html } from "property-information";
import { svgElementAttributes } from "svg-element-attributes";
import { union, words } from "./source-text.js";

const SVG_SPECS = ["SVG2", "svg-paths", "svg-animations", "css-masking-1", "filter-effects-1"];
const EVENTS = Object.keys(html.normal).filter((name) => name.startsWith("on"));
const RESERVED = new Set(["var", "switch"]);

/** What the kit adds to the standards' lists, and what the lists lack. */
const EXTRA: Record<string, string[]> = {
  "html *": ["role"],
  "html html": ["xmlns"],
  "html meta": ["property"],
  "html textarea": ["value"],
  "html input": ["capture"],
  "svg *": ["role", "autofocus", "nonce", "xml:lang", "xml:space"],
  "svg svg": ["xmlns", "xmlns:xlink"],
};

function valueType(name: string, tag: string): string {
  if (name === "class") return "ClassValue";
  if (name === "style") return "StyleValue";
  if (name === "srcdoc") return "TrustedCode";
  const info = find(html, name);
  if (info.boolean && name !== "hidden") return "Value<boolean>";
  const states = [enumeratedAttributes[name] ?? []]
    .flat()
    .filter(({ selector }) => !selector || selector.split(", ").includes(tag))
    .flatMap((definition) => definition.states.flat())
    .filter((state): state is string => Boolean(state));
  return states.length > 0 && name !== "charset" ? `Suggested<${union(states)}>` : "TextValue";
}

function fields(names: Iterable<string>, type: (name: string) => string): string {
  return [...new Set(names)].map((name) => `${JSON.stringify(name)}?: ${type(name)};`).join("\n");
}

function own(space: "html" | "svg", tag: string): string[] {
  const names = (space === "html" ? htmlElementAttributes : svgElementAttributes)[tag] ?? [];
  const links = space === "svg" && names.includes("href") ? ["xlink:href"] : [];
  // Hyphenated names pass anyway.
  return [...names, ...links, ...(EXTRA[`${space} ${tag}`] ?? [])].filter((name) => !name.includes("-"));
}

function attributeTypes(htmlTags: string[], svgTags: string[]): string {
  const svgType = (name: string) => (name === "class" || name === "style" ? valueType(name, "") : "TextValue");
  const selectValue = "value?: TextValue | Value<readonly (string | number)[]>;";
  const ofHtml = (tag: string) =>
    fields(own("html", tag), (name) => valueType(name, tag)) + (tag === "select" ? selectValue : "");
  const ofSvg = (tag: string) =>
    fields(
      own("svg", tag).filter((name) => !own("svg", "*").includes(name)),
      svgType,
    );
  // One generic name for each kind keeps declarations, errors and hovers short. These are aliases and not interfaces,
  // since only an alias can stand where attributes with any names are taken.
  const table = (kind: string, of: string, tags: string[], ofTag: (tag: string) => string) => `
    interface Own${kind} {${tags.map((tag) => `${tag}: ${ofTag(tag) ? `{${ofTag(tag)}}` : "unknown"};`).join("\n")}}

    /** The attributes of one ${kind.toUpperCase()} tag. */
    export type ${of}<Tag extends keyof Own${kind}> = Hyphenated & Events & Global${kind} & Own${kind}[Tag];

    /** The attributes of each ${kind.toUpperCase()} tag. */
    export interface ${kind}Attributes {${tags.map((tag) => `${tag}: ${of}<"${tag}">;`).join("")}}`;
  const everyName = [
    ...htmlTags.flatMap((tag) => own("html", tag)),
    ...["*", ...svgTags].flatMap((tag) => own("svg", tag)),
  ];

  return `
    import type { AttributeValue, ClassValue, StyleValue, TextValue, Value } from "./types.js";
    import type { Trusted } from "../nodes/trusted.js";
    import type { Scope } from "../render/scope.js";

    type TrustedCode = Trusted | false | null | undefined | ((scope: Scope) => Trusted | false | null);
    /** Any text, with the standard's values offered first. */
    type Suggested<T> = T | Exclude<TextValue, string> | (string & {});

    type Hyphenated = { [name: \`\${string}-\${string}\`]: AttributeValue };
    type Events = { [name in ${union(EVENTS)}]?: TrustedCode };
    type GlobalHtml = {${ofHtml("*")}};
    type GlobalSvg = {${fields(own("svg", "*"), svgType)}};

    ${table("Html", "AttributesOf", htmlTags, ofHtml)}

    ${table("Svg", "SvgAttributesOf", svgTags, ofSvg)}

    /** The attributes that some tag has. */
    export type AnyAttributes = Hyphenated & Events & GlobalHtml & { [name in ${union(everyName.filter((name) => !own("html", "*").includes(name)))}]?: AttributeValue };
  `;
}

/** What the types allow, as data for the converter. */
function knownAttributes(htmlTags: string[], svgTags: string[]): string {
  const table = (space: "html" | "svg", tags: string[]) =>
    ["*", ...tags.filter((tag) => !RESERVED.has(tag))].map(
      (tag) => `${JSON.stringify(tag)}: ${words([...own(space, tag), ...(tag === "*" ? EVENTS : [])])}`,
    );
  const flags = ["*", ...htmlTags].flatMap((tag) =>
    own("html", tag).filter((name) => valueType(name, tag) === "Value<boolean>"),
  );
  return `
    /** The tags that have a function, and the attributes that its type lists. Those under "*" suit every tag. */
    export const TAG_ATTRIBUTES: Record<"html" | "svg", Record<string, string>> = {
      html: {${table("html", htmlTags).join()}}, svg: {${table("svg", svgTags).join()}},
    };

    /** The HTML attributes that are typed as booleans. */
    export const FLAGS = ${words(flags)};
  `;
}

function tagFunctions(tags: string[], types: string): string {
  const lines = tags.map((tag) => {
    const name = RESERVED.has(tag) ? `${tag}_` : tag;
    const alias = name === tag ? "" : `\nexport { ${name} as ${tag} };`;
    return `/** The \`${tag}\` element. */\nexport const ${name} = /* @__PURE__ */ factory<${types}["${tag}"]>("${tag}");${alias}`;
  });
  return `import { factory } from "../compose/component.js";\nimport type { ${types} } from "../attributes/by-tag.generated.js";\n\n${lines.join("\n")}`;
}

/** Tags come from the W3C's extracts of the standards, and attributes from the lists that the unified project keeps. */
export async function generateTags(): Promise<Record<string, string>> {
  const specs = await listAll();
  const tagsOf = (names: string[]) => {
    const current = names.flatMap((name) => specs[name]?.elements ?? []).filter((element) => !element.obsolete);
    return [...new Set(current.map((element) => element.name))].sort();
  };
  const htmlTags = tagsOf(["html"]);
  const svgTags = tagsOf(SVG_SPECS);
  return {
    "core/attributes/by-tag.generated.ts": attributeTypes(htmlTags, svgTags),
    "adapters/markup/convert/known-attributes.generated.ts": knownAttributes(htmlTags, svgTags),
    "core/tags/html.generated.ts": tagFunctions(htmlTags, "HtmlAttributes"),
    "core/tags/svg.generated.ts": tagFunctions(svgTags, "SvgAttributes"),
  };
}
