interface Source {
  page: ParentNode;
  response: Pick<Response, "headers">;
}

const ASSET = "link[rel=stylesheet], style, script";

const identity = (asset: Element) => asset.getAttribute("href") ?? asset.getAttribute("src") ?? asset.textContent;

/** A stream writes assets in the body too. The other scripts there belong to their place, and are not run. */
const isAsset = (element: Element) => !element.matches("body script, svg *") || identity(element).includes("bulmakit");

/** Adds the stylesheets and scripts that the page lacks, in the answer's order, and waits for them. */
export async function addAssets({ page, response }: Source): Promise<void> {
  const present = new Map([...document.querySelectorAll(ASSET)].map((asset) => [identity(asset), asset]));
  const policy = response.headers.get("content-security-policy");
  const [missing, all]: [Element[], (Element & { loading?: Promise<unknown> })[]] = [[], []];
  for (const source of [...page.querySelectorAll<HTMLElement>(ASSET)].filter(isAsset)) {
    source.remove();
    const known = present.get(identity(source));
    known?.before(...missing.splice(0));
    // Made anew, since a script that came from a parser never runs.
    const asset = known ?? Object.assign(document.createElement(source.localName), { async: false });
    all.push(asset);
    if (known) continue;
    for (const { name, value } of source.attributes) asset.setAttribute(name, value);
    asset.textContent = source.textContent;
    // Only what the answer's own policy allows gets this page's nonce.
    if (policy?.includes(`'nonce-${source.nonce}'`))
      (asset as HTMLElement).nonce = document.querySelector<HTMLElement>("[nonce]")?.nonce ?? "";
    // On the element, since another answer may need it before it has loaded.
    if (asset.matches("link, script[src]"))
      Object.assign(asset, { loading: new Promise((done) => Object.assign(asset, { onload: done, onerror: done })) });
    missing.push(asset);
  }
  document.head.append(...missing);
  for (const { loading } of all) await loading;
}
