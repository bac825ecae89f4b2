/**
 * Runs in a page with trimmed assets. Beside each trimmed stylesheet it puts the full one, and beside each of the
 * kit's own what an `inline` document has of it, if that is given.
 */
export async function addCounterparts([fullPaths, inline = []]) {
  const linksTo = (pattern) => [...document.querySelectorAll("link")].filter(({ href }) => pattern.test(href));
  const loading = linksTo(/bulmakit\/(bulma|icons)\./).map((link) => {
    const href = link.href.replace(/bulmakit\/[^/]*$/, fullPaths[link.href.includes("/icons.") ? 1 : 0]);
    const full = Object.assign(link.cloneNode(), { href });
    link.after(full);
    [link.dataset.side, full.dataset.side] = ["lean", "full"];
    return new Promise((onload, onerror) => Object.assign(full, { onload, onerror }));
  });
  for (const [at, textContent] of inline.entries()) {
    const [link, style] = [linksTo(/bulmakit\/(?!bulma\.|icons\.).*\.css/)[at], document.createElement("style")];
    link.after(Object.assign(style, { textContent }));
    [style.dataset.side, link.dataset.side] = ["lean", "full"];
  }
  await Promise.all(loading);
}

/** Runs in such a page. Compares the computed styles of every element, and of what is before and after it, on both sides. */
export async function styleDifferences() {
  // The logical properties repeat the physical ones.
  const names = [...getComputedStyle(document.body)].filter((name) => !/^--|block|inline/.test(name));
  async function snapshot(side) {
    for (const { sheet, dataset } of document.querySelectorAll("[data-side]")) sheet.disabled = dataset.side !== side;
    document.body.getBoundingClientRect();
    await document.fonts.ready;
    const animations = document.getAnimations();
    const keyframes = animations.flatMap((one) => (one.animationName ? JSON.stringify(one.effect.getKeyframes()) : []));
    // One that was cancelled would not start again on the other side.
    for (const one of animations) {
      if (one.animationName) {
        one.pause();
        one.currentTime = 0;
      } else one.finish();
    }
    const styles = [document.documentElement, ...document.querySelectorAll("body, body *")].flatMap((element) =>
      [null, "::before", "::after"].map((pseudo) => {
        const style = getComputedStyle(element, pseudo);
        const read = pseudo && style.content === "none" ? ["content"] : style.display === "none" ? ["display"] : names;
        // A subset of the font has another name.
        const values = read.map((name) => style.getPropertyValue(name).replace("Trimmed Icon", "Font Awesome"));
        return { place: `${element.localName}.${element.getAttribute("class")}${pseudo ?? ""}`, read, values };
      }),
    );
    return [...styles, { place: "the page", read: ["keyframes"], values: [keyframes.sort().join()] }];
  }
  const [full, lean] = [await snapshot("full"), await snapshot("lean")];
  const differences = lean.flatMap(({ place, read, values }, at) =>
    read.flatMap((name, index) =>
      values[index] === full[at].values[index]
        ? []
        : `${place} ${name}: ${values[index]}, and not ${full[at].values[index]}`,
    ),
  );
  return differences.slice(0, 5);
}

/** Runs in a page. Opens every menu, dialog and group that can be open at once. */
export function openAll() {
  for (const element of document.querySelectorAll("details, dialog")) element.open = true;
  for (const element of document.querySelectorAll(".dropdown, .has-dropdown, .navbar-menu, .navbar-burger"))
    element.classList.add("is-active");
  for (const element of document.querySelectorAll("[popover]:not(.bk-sidebar, :popover-open)")) {
    element.popover = "manual";
    element.showPopover();
  }
}

const STATES = [
  { width: 1280, system: "light" },
  { width: 1280, system: "light", theme: "dark", isOpen: true },
  { width: 375, system: "dark", isOpen: true },
  { width: 375, system: "dark", theme: "light", isOpen: true },
];

/** The differences in each way of choosing a theme, wide and narrow, with all closed and all open. */
export async function differencesInAllStates(page, trimmed, inline) {
  await page.evaluate(addCounterparts, [Object.keys(trimmed.sheets), inline]);
  const found = [];
  for (const { width, system, theme, isOpen } of STATES) {
    await page.setViewportSize({ width, height: 720 });
    await page.emulateMedia({ colorScheme: system });
    await page.evaluate(
      (theme) =>
        theme ? (document.documentElement.dataset.theme = theme) : delete document.documentElement.dataset.theme,
      theme,
    );
    if (isOpen) await page.evaluate(openAll);
    // What a script does about the new size must be done before the first side is read.
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    found.push(...(await page.evaluate(styleDifferences)).map((one) => `${width} ${system} ${theme}: ${one}`));
  }
  return found;
}
