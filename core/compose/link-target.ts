import { memo } from "../markup/memo.js";

/** An address, in the form in which links are compared. */
export interface Location {
  /** Empty where the address names no host. */
  host: string;
  /** Decoded, and ending in a slash, so that a prefix is made of whole segments. */
  path: string;
  query: readonly (readonly [string, string])[];
  url: URL;
}

const NO_HOST = "no-host.invalid";

function decode(path: string): string {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

function parse(address: string, base: string | URL): Location | null {
  if (!URL.canParse(address, base.toString())) return null;
  const url = new URL(address, base);
  if (url.protocol !== "http:" && url.protocol !== "https:") return null;
  const path = decode(url.pathname);
  const query = url.search === "" ? [] : [...url.searchParams];
  return { host: url.host === NO_HOST ? "" : url.host, path: path.endsWith("/") ? path : `${path}/`, query, url };
}

const parseFromRoot = /* @__PURE__ */ memo((address) => parse(address, `http://${NO_HOST}/`));

export function locationOf(url: string | undefined): Location | undefined {
  return url === undefined ? undefined : (parseFromRoot(url) ?? undefined);
}

/** Where a link leads. */
export class Target {
  /** `undefined` for a relative address, which depends on the page. */
  private readonly fixed: Location | null | undefined;

  constructor(
    private readonly href: string,
    private readonly explicit: boolean,
  ) {
    if (href === "" || href.startsWith("#")) this.fixed = null;
    else this.fixed = /^(\/|[a-z][a-z\d+.-]*:)/i.test(href) ? parseFromRoot(href) : undefined;
  }

  /** How well the link matches the page: 0 for not at all. A longer path beats any number of query parameters. */
  score(page: Location | undefined): number {
    if (this.explicit) return Infinity;
    if (page === undefined) return 0;
    const link = this.fixed === undefined ? parse(this.href, page.url) : this.fixed;
    if (link === null || !page.path.startsWith(link.path) || (link.path === "/" && page.path !== "/")) return 0;
    if (link.host !== "" && link.host !== page.host) return 0;
    // It leads to one part of the page, and a server is not told which part is being read.
    if (link.url.hash !== "" && link.url.hash !== page.url.hash) return 0;
    const agrees = link.query.every(([name, value]) =>
      page.query.some((pair) => pair[0] === name && pair[1] === value),
    );
    return agrees ? link.path.length * 1000 + link.query.length + (link.url.hash === "" ? 0 : 1) : 0;
  }
}
