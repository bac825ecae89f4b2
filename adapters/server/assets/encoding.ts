/** How a file is spelt where it is kept as a string, in a module or in JSON. */
export function encodingOf(path: string): "base64" | "utf8" {
  return path.endsWith(".woff2") ? "base64" : "utf8";
}
