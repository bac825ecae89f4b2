export { fa, type IconDefinition, type IconName } from "./fa.js";
