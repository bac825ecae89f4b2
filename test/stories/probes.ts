// These run in the page, so each stands alone. Each gives what is wrong with the story that is showing.

/** The tab stops that look the same with the focus as without it. */
export function unmarkedStops() {
  const isPainted = (color) => !/^rgba.*, 0\)$|\/ 0\)$/.test(color);
  const lookOf = (element) => {
    const style = getComputedStyle(element);
    if (style.opacity === "0") return "";
    const hasOutline = style.outlineStyle !== "none" && style.outlineWidth !== "0px" && isPainted(style.outlineColor);
    const hasBorder = style.borderBottomStyle !== "none" && style.borderBottomWidth !== "0px";
    return [hasOutline && style.outline, hasBorder && style.borderBottomColor, style.boxShadow, style.backgroundColor];
  };
  // A hidden input shows its focus on its neighbour, and a bare one on the box around it.
  const around = (stop) => [stop.parentElement, ...stop.parentElement.children].map(lookOf).join();
  const stops = document.querySelectorAll(
    // `is-focused` asks for that look at all times.
    ":is(a[href], button, input, select, textarea, summary, [tabindex]):not(.is-focused)",
  );
  return [...stops].flatMap((stop) => {
    document.activeElement.blur();
    const before = around(stop);
    stop.focus({ focusVisible: true });
    const isStop = stop.tabIndex >= 0 && document.activeElement === stop;
    return isStop && around(stop) === before ? stop.outerHTML.slice(0, 160) : [];
  });
}

/** What is current or chosen and looks like its neighbours, and the boxes that have no edge. */
export function lostMarks() {
  const lookOf = (element) =>
    [element, "::before"].map((part) => {
      const style = getComputedStyle(element, part === element ? null : part);
      return [
        /^rgba.*, 0\)$/.test(style.backgroundColor) || style.backgroundColor,
        style.fontWeight,
        style.textDecorationLine,
      ];
    });
  const shown = (selector) => [...document.querySelectorAll(selector)].filter((one) => one.checkVisibility());
  // The last of a breadcrumb is told by its place.
  const CHOSEN = "[aria-current]:not(.breadcrumb *), [aria-selected=true], [aria-pressed=true], tr.is-selected";
  const unmarked = shown(CHOSEN).filter((chosen) => {
    const group = chosen.closest("ul, ol, tbody, .buttons, nav, .dropdown-content") ?? chosen.parentElement;
    const other = group.querySelector(`${chosen.localName}:not(${CHOSEN}, .is-active)`);
    return other && `${lookOf(other)}` === `${lookOf(chosen)}`;
  });
  const BOXES =
    ".button, .tag, .box, .card, .notification, .message, .modal-card, .dropdown-content, .progress, .bk-badge";
  const edgeless = shown(`:is(${BOXES}):not(.is-sr-only)`).filter((box) => {
    const { borderTopWidth, outlineStyle } = getComputedStyle(box);
    return borderTopWidth === "0px" && outlineStyle === "none";
  });
  return [...unmarked, ...edgeless].map((element) => element.outerHTML.slice(0, 160));
}

/** Puts a long word in every text that an app supplies. */
export function lengthenWords() {
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const FIXED = "svg, style, script, .bk-avatar, .bk-badge, .bk-trend, .pagination-list";
  while (texts.nextNode()) {
    const text = texts.currentNode;
    if (/\p{L}{2}/u.test(text.data) && !text.parentElement.closest(FIXED))
      text.data += " Grundstücksverkehrsgenehmigungszuständigkeitsübertragung";
  }
}

/** The innermost elements that reach past a side of the page, if it is wider than the screen. */
export async function overhangs(direction) {
  const root = document.documentElement;
  root.dir = direction;
  // A table finds out whether it fits before the next paint.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  if (root.scrollWidth <= root.clientWidth) return [];
  const isOut = (element) => {
    const { left, right } = element.getBoundingClientRect();
    const spills = getComputedStyle(element).overflowX === "visible" && element.scrollWidth > root.clientWidth;
    for (let outer = element.parentElement; outer !== document.body; outer = outer.parentElement)
      if (getComputedStyle(outer).overflowX !== "visible") return false;
    return left < -0.5 || right > root.clientWidth + 0.5 || spills;
  };
  const innermost = [...document.body.querySelectorAll("*")].filter(
    (one) => isOut(one) && ![...one.children].some(isOut),
  );
  const nameOf = (element) => [element.localName, ...[...element.classList].slice(0, 1)].join(".");
  const names = innermost.map((one) =>
    [one.parentElement.parentElement, one.parentElement, one].map(nameOf).join(" > "),
  );
  return [`${root.scrollWidth} pixels wide`, ...new Set(names)];
}

/** What has room in a block, and next to none in a box that shrinks to fit. Each top element is tried alone. */
export function collapsed() {
  const canvas = document.body.firstElementChild;
  const widthOf = (element) => element.getBoundingClientRect().width;
  // Bulma gives a picture with a ratio the width of its parent, and says that the parent needs one.
  const all = [...canvas.querySelectorAll(":not(svg *, .image:is([class*=by], .is-square), .image > *)")];
  const inBlock = all.map(widthOf);
  for (const top of canvas.children) top.style.float = top.matches("dialog") ? "" : "left";
  for (const column of canvas.querySelectorAll(".column")) column.classList.add("is-narrow");
  // What holds only a letter or a number is rightly as narrow as that.
  const isLost = (element, at) => inBlock[at] > 100 && widthOf(element) < (element.textContent.trim() ? 4 : 12);
  const lost = all.filter(isLost);
  return lost.filter((one) => !lost.includes(one.parentElement)).map((one) => one.outerHTML.slice(0, 110));
}
