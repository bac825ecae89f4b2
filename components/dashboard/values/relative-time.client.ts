import { delegate, isFirstLoad } from "../../assets/delegate.client.js";
import { setText } from "../../assets/in-step.client.js";
import { boundedCache } from "../shapes.js";
import { timeAgo } from "./time-ago.js";

const TIME = "time.bk-ago";

/** Milliseconds between looks at the clock. */
const TICK = 15_000;

const writers = boundedCache();
/** What each time was last written from, which saves working it out for every change to the page. */
const written = new WeakMap<Element, string>();

function update(time: HTMLTimeElement, hasClockMoved: boolean): void {
  const words = time.firstElementChild;
  const { bkLocale = "en-US", bkZone = "UTC" } = time.dataset;
  const state = () => [time.dateTime, bkLocale, bkZone, words?.textContent].join();
  if (!words || (!hasClockMoved && written.get(time) === state())) return;
  const write = writers(`${bkLocale} ${bkZone}`, () => timeAgo(bkLocale, bkZone));
  setText(words, write(time.dateTime, Date.now()));
  written.set(time, state());
}

function updateAll(hasClockMoved: boolean): void {
  for (const time of document.querySelectorAll<HTMLTimeElement>(TIME)) update(time, hasClockMoved);
}

if (isFirstLoad) {
  const changes = { childList: true, subtree: true, attributeFilter: ["datetime"] };
  new MutationObserver(() => updateAll(false)).observe(document, changes);
  const tick = () => document.hidden || updateAll(true);
  setInterval(tick, TICK);
  document.addEventListener("visibilitychange", tick);
  updateAll(true);
}

// A finger cannot hover to see the title.
delegate("click", `${TIME}:not(:is(a, button, label, summary) *)`, (time) => time.toggleAttribute("data-bk-exact"));
