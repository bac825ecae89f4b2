// What the admin uses of the dashboard, and users do not. None of it makes markup.
export { asInstant, type Instant } from "./values/moment.js";
export { listOptions } from "./values/options.js";
export { DAY, instantAt, wallTime } from "./values/zone.js";
export { warnOnce } from "./warn-once.js";
