export * from "./html.generated.js";
