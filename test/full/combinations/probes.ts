// These run in the page, so each stands alone. The story is in `#piece`.

/** Opens and hovers all that can be, one at a time, and names what then reaches past a side of the screen. */
export async function offScreen() {
  const piece = document.getElementById("piece");
  const settle = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const found = new Set();
  const isCutOff = (element) => {
    for (let inner = element; inner !== piece; inner = inner.parentElement) {
      if (inner.matches(":popover-open, :modal")) return false;
      if (inner.parentElement !== piece && getComputedStyle(inner.parentElement).overflowX !== "visible") return true;
    }
    return false;
  };
  const isOut = (element) => {
    const { left, right, width } = element.getBoundingClientRect();
    const isPast = width > 1 && (left < -0.5 || right > innerWidth + 0.5);
    return isPast && element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) && !isCutOff(element);
  };
  const look = (state) => {
    const out = [...piece.querySelectorAll("*")].find(isOut);
    if (out) found.add(`${out.cloneNode().outerHTML.slice(0, 90)} ${state}`);
  };

  for (const details of piece.querySelectorAll("details")) details.open = true;
  await settle();
  look("at first");
  if (found.size > 0) return [...found];
  // The stylesheets are served with this in place of `:hover`.
  piece.dataset.hovered = "";
  look("hovered");
  delete piece.dataset.hovered;

  const OPENERS = "[popovertarget], [command=show-modal], [aria-expanded=false], [role=tab], .bk-tooltip";
  for (const opener of [...piece.querySelectorAll(OPENERS)].filter((one) => one.checkVisibility())) {
    const before = new Set(piece.querySelectorAll(":popover-open, :modal"));
    opener.scrollIntoView({ block: "center" });
    opener.dispatchEvent(new PointerEvent("pointerover", { bubbles: true }));
    opener.click();
    await settle();
    look("opened");
    for (const open of piece.querySelectorAll(":popover-open, :modal"))
      if (!before.has(open)) open[open.popover ? "hidePopover" : "close"]();
  }
  return [...found];
}

/** For each block at the story's top, its first class, and the room that it leaves above a field. */
export function gapsBelow() {
  const field = Object.assign(document.createElement("div"), { className: "field", textContent: "Field" });
  return [...document.getElementById("piece").children].flatMap((block) => {
    const { display, position } = getComputedStyle(block);
    if (!block.classList[0] || /inline|none|contents/.test(display) || /fixed|absolute/.test(position)) return [];
    block.after(field);
    const gap = field.getBoundingClientRect().top - block.getBoundingClientRect().bottom;
    field.remove();
    return [[block.classList[0], gap]];
  });
}

/** What each of Bulma's modifiers changes, on the first element with the class that it is for. */
export function effectsOf(modifiers) {
  const PROPERTIES =
    "color background-color font-size column-gap padding-left border-top-color border-top-right-radius";
  const piece = document.getElementById("piece");
  return modifiers.flatMap(([base, modifier]) => {
    const element = piece.querySelector(`.${base}`);
    const given = element.className;
    const parts = [element, element.firstElementChild].filter(Boolean);
    const lookWith = (...classes) => {
      element.className = classes.join(" ");
      return parts.flatMap((part, depth) =>
        PROPERTIES.split(" ").map((name) => [`${depth ? "inner " : ""}${name}`, getComputedStyle(part)[name]]),
      );
    };
    // Also with a size, for which a container may have a rule of its own.
    const sizes = /^(is|are)-(small|normal|medium|large)$/.test(modifier) ? [[]] : [[], ["is-small"]];
    const effects = sizes.flatMap((size) => {
      const [before, after] = [lookWith(base, ...size), lookWith(base, ...size, modifier)];
      const changed = after.filter(([, value], index) => value !== before[index][1]);
      return changed.map(([name]) => `.${[base, ...size, modifier].join(".")} sets ${name}`);
    });
    element.className = given;
    return effects;
  });
}
