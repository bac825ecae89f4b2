declare module "virtual:reference" {
  const pages: Record<string, import("./sample-code.js").Page | undefined>;
  export default pages;
}
