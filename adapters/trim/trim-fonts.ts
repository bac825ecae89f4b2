// Cuts Font Awesome's fonts down to the icons that a trimmed stylesheet still has.
import type { AtRule, Root } from "postcss";
import type { Tools } from "./tools.js";

/** The fonts' licence reserves the name "Font Awesome", so a subset has another. Each is as long as the one it replaces. */
const NAMES = [
  ["Font Awesome 7", "Trimmed Icon 7"],
  ["FontAwesome7", "TrimmedIcon7"],
] as const;

/** The records of a font that hold its licence. */
const LICENCE = [13, 14];

const renamed = (text: string) => text.replaceAll(...NAMES[0]);

/** Firefox and WebKit would fetch a face that has the space at once, for its metrics. */
const ALL_BUT_SPACE = "unicode-range:u+21-10ffff";

/** A font has its names in ASCII and in UTF-16. */
function renamedFont(font: Buffer): Buffer {
  const wide = (name: string) => name.replace(/./g, "\0$&");
  let bytes = font.toString("latin1");
  for (const [old, name] of NAMES) bytes = bytes.replaceAll(old, name).replaceAll(wide(old), wide(name));
  return Buffer.from(bytes, "latin1");
}

async function subset(font: Buffer, characters: string, { subsetFont }: Tools): Promise<Buffer> {
  const plain = await subsetFont(font, characters, { targetFormat: "sfnt", preserveNameIds: LICENCE });
  return subsetFont(renamedFont(plain), characters, { targetFormat: "woff2", preserveNameIds: LICENCE });
}

/** The character in a value such as `"\f015"`, `"\+"` or `"A"`. */
function characterOf(value: string): string {
  const code = /\\([\da-f]+)/i.exec(value)?.[1];
  return code ? String.fromCodePoint(parseInt(code, 16)) : value.slice(-2, -1);
}

interface Fonts {
  /** Icons to keep besides those that the stylesheet has. */
  characters: Iterable<string>;
  /** The address of a full font, from the trimmed stylesheet. */
  addressOf(name: string): string;
  read(name: string): Promise<Buffer>;
  /** Keeps a subset, and gives its address. */
  keep(name: string, font: Buffer): string;
}

/** The full fonts keep their own names, for an app's styles that use them. A browser fetches only those that it needs. */
export async function trimFonts(root: Root, tools: Tools, fonts: Fonts): Promise<void> {
  // Browsers take a line's height from the first font that has a space.
  let characters = [" ", ...fonts.characters].join("");
  const faces: AtRule[] = [];
  root.walkDecls("--fa", ({ value }) => void (characters += characterOf(value)));
  root.walkAtRules("font-face", (face) => void faces.push(face));
  root.walkRules((rule) => rule.walkDecls((declaration) => void (declaration.value = renamed(declaration.value))));

  const source = /\.\.\/webfonts\/([\w-]+)\.woff2/;
  for (const face of faces) {
    // Every browser reads WOFF2, so the hint is only bytes.
    const text = face.toString().replace(' format("woff2")', "");
    const name = source.exec(text)?.[1] ?? "";
    const full = text.replace(source, fonts.addressOf(name));
    if (renamed(text) === text) {
      face.replaceWith(full);
      continue;
    }
    const own = fonts.keep(name, await subset(await fonts.read(name), characters, tools));
    // A browser tries a family's last face first. It fetches the one before only for an icon that the subset lacks.
    const fallback = renamed(full).replace(/}$/, `;${ALL_BUT_SPACE}}`);
    face.replaceWith(fallback + renamed(text).replace(source, own) + full);
  }
}
