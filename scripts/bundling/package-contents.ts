import { PACKAGE_CONTENTS } from "../../adapters/server/assets/package-contents.js";
import { licenceComment } from "./licence-comment.js";

/** Within `dist`. */
export const PACKAGE_CONTENTS_FILE = "adapters/server/assets/package-contents.js";

/** The module as it is shipped: copies of Bulma's and Font Awesome's files, under their licences. */
export function packageContentsModule(): string {
  return [
    licenceComment("bulma", "LICENSE"),
    licenceComment("@fortawesome/fontawesome-free", "LICENSE.txt"),
    `export const PACKAGE_CONTENTS = ${JSON.stringify(PACKAGE_CONTENTS, null, 2)};\n`,
  ].join("\n");
}
