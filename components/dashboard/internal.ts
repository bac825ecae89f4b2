// What the admin uses of the dashboard, and users do not. None of it makes markup.
export { asDecimal, plainDecimal, scaleOf, sumOf, trimmed } from "./values/decimal.js";
export { folded } from "./values/fold.js";
export { formatter } from "./values/kinds.js";
export { asInstant, dayAt, type Instant, isDay } from "./values/moment.js";
export { searchText } from "./values/option-source.js";
export { listOptions } from "./values/options.js";
export { DAY, instantAt, startOfDay, wallTime } from "./values/zone.js";
export { warnOnce } from "./warn-once.js";
