export * from "./svg.generated.js";
