// The switches in Storybook's toolbar, and what they do to a story.
import { Locale } from "../../components/dashboard/values/locale.js";
import { type KitWords, Words } from "../../components/index.js";
import { ar } from "../../components/words/ar.js";
import { de } from "../../components/words/de.js";
import { es } from "../../components/words/es.js";
import { fr } from "../../components/words/fr.js";
import { ja } from "../../components/words/ja.js";
import { pt } from "../../components/words/pt.js";
import { zh } from "../../components/words/zh.js";
import { type Content, provide } from "../../core/index.js";

const LANGUAGES: Record<string, [name: string, words: Partial<KitWords>]> = {
  en: ["English", {}],
  de: ["Deutsch", de],
  es: ["Español", es],
  fr: ["Français", fr],
  pt: ["Português", pt],
  ar: ["العربية", ar],
  ja: ["日本語", ja],
  zh: ["中文", zh],
};

function choice(description: string, icon: string, titles: Record<string, string>) {
  const items = Object.entries(titles).map(([value, title]) => ({ value, title }));
  return { description, toolbar: { icon, dynamicTitle: true, items } };
}

export const SWITCHES = {
  theme: choice("Bulma's theme", "contrast", { light: "Light", dark: "Dark" }),
  language: choice(
    "The language of the kit's words",
    "globe",
    Object.fromEntries(Object.entries(LANGUAGES).map(([code, [name]]) => [code, name])),
  ),
  direction: choice("The direction of text", "transfer", {
    auto: "By language",
    ltr: "Left to right",
    rtl: "Right to left",
  }),
};

export interface Chosen {
  theme: string;
  /** The attributes for the root of the story. With nothing chosen there are none. */
  root: { lang?: string; dir?: "ltr" | "rtl" };
  /** Gives content the language's words, and its way of writing numbers and dates. */
  translate(content: Content): Content;
}

export function chosenIn({ theme = "light", language = "en", direction }: Record<string, string | undefined>): Chosen {
  const words = language === "en" ? undefined : LANGUAGES[language]?.[1];
  const dir = direction === "ltr" || direction === "rtl" ? direction : words === ar ? "rtl" : undefined;
  return {
    theme,
    root: { ...(words && { lang: language }), ...(dir && { dir }) },
    translate: (content) => (words ? provide(Words, words, provide(Locale, { locale: language }, content)) : content),
  };
}
