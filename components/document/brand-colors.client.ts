import { brandRules } from "./brand-rules.js";

// Each script tag carries its own colours, so this runs on every load.
const { bkLight, bkDark = "" } = document.currentScript?.dataset ?? {};
if (bkLight) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(brandRules(bkLight, bkDark));
  document.adoptedStyleSheets.push(sheet);
}
