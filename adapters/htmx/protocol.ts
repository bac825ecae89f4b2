// What the page's script and the kit's server functions agree on, so that a fragment can bring its assets.

/** A request header: `LOCAL`, or "inline" and the keys of the files that are written into the page. */
export const ASSETS_HEADER = "bk-assets";

export const LOCAL = "local";

/** Stands for the page's `LocalAssets`. The server is not told that address, so no cache can be given a false one. */
export const PLACEHOLDER = "/bk-assets";

/** The attribute of the `template` that ends a fragment. It has the keys of the kit's files in it. */
export const TRAILER = "data-bk-assets";
