// The door through which the command reads a database.
export {
  type Catalogue,
  type Column,
  type ForeignKey,
  groupBy,
  holdsNumbers,
  type Kind,
  needsValue,
  type Table,
} from "./catalogue.js";
export { tableName } from "./conditions.js";
export type { Dialect, Query, Sql } from "./dialect.js";
export { booleanEvidence, type Evidence, sampleValues, timeEvidence } from "./evidence.js";
export { defaultsToNow, literalDefault } from "./expressions.js";
export { type AnyDatabase, dialectOf } from "./instance.js";
export { labelOf, SCREENFUL } from "./labels.js";
export type { KeyShape } from "./new-keys.js";
export { isCounted, isMoment, meaningOf, type Spelling } from "./stored-forms.js";
export { strayIn } from "./strays.js";
export { arrayFormOf, JSON_LIST } from "./text-lists.js";
