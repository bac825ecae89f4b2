import { delegate, isFirstLoad } from "../../assets/delegate.client.js";
import { setText } from "../../assets/in-step.client.js";

const TRACK = ".bk-slides";
const CONTROLS = ".bk-slide-controls";

/** Milliseconds without scrolling, after which a track has come to rest. */
const REST = 200;

/** The slide that a track is on its way to, so that a second press goes on from there. */
const journeys = new WeakMap<Element, { index: number; timer: ReturnType<typeof setTimeout> }>();

const trackOf = (control: Element) => control.closest(CONTROLS)?.previousElementSibling as HTMLElement;
const controlsOf = (track: Element, selector: string) => [
  ...(track.nextElementSibling?.querySelectorAll<HTMLElement>(selector) ?? []),
];

/** Measured each time, since a track in a closed tab or modal has no size yet. */
function measure(track: HTMLElement) {
  const [first, second] = track.children as Iterable<HTMLElement>;
  // From one slide to the next, which is negative from right to left.
  const stride = first && second ? second.getBoundingClientRect().left - first.getBoundingClientRect().left : 0;
  const gap = Math.abs(stride) - (first?.offsetWidth ?? 0);
  const shown = stride === 0 ? 1 : Math.max(Math.floor((track.clientWidth + gap + 2) / Math.abs(stride)), 1);
  const last = Math.max(track.children.length - shown, 0);
  const isAtEnd = Math.abs(track.scrollLeft) > track.scrollWidth - track.clientWidth - 2;
  const index = stride === 0 ? 0 : isAtEnd ? last : Math.round(track.scrollLeft / stride);
  return { stride, shown, last, index: journeys.get(track)?.index ?? index };
}

function mark(track: HTMLElement): void {
  const { index, shown, last } = measure(track);
  const [previous, next] = controlsOf(track, "button");
  // Not `disabled`, which would drop the focus.
  previous?.setAttribute("aria-disabled", `${index === 0}`);
  next?.setAttribute("aria-disabled", `${index >= last}`);
  controlsOf(track, "a").forEach((dot, at) => {
    dot.ariaCurrent = at >= index && at < index + shown ? "true" : null;
    // The arrows reach every slide, so one stop is enough.
    dot.tabIndex = at === index ? 0 : -1;
  });
}

function headFor(track: HTMLElement, index: number): void {
  clearTimeout(journeys.get(track)?.timer);
  journeys.set(track, { index, timer: setTimeout(() => (journeys.delete(track), mark(track)), REST) });
}

function goTo(track: HTMLElement, wanted: number): void {
  const { stride, last } = measure(track);
  const index = Math.min(Math.max(wanted, 0), last);
  headFor(track, index);
  track.scrollTo({ left: index * stride });
  mark(track);
  setText(controlsOf(track, "[role=status]")[0], track.children[index]?.ariaLabel ?? "");
}

delegate("click", `${CONTROLS} > button`, (button) => {
  const track = trackOf(button);
  const { index, shown } = measure(track);
  goTo(track, index + (button.dataset.bkSlide === "next" ? shown : -shown));
});

// As a link it would scroll the page too, and add to the history.
delegate("click", `${CONTROLS} a`, (dot, event) => {
  event.preventDefault();
  const track = trackOf(dot);
  goTo(track, controlsOf(track, "a").indexOf(dot));
});

delegate("keydown", TRACK, (track, event) => {
  const { index, stride, last } = measure(track);
  const right = Math.sign(stride);
  const wanted = { ArrowLeft: index - right, ArrowRight: index + right, Home: 0, End: last }[event.key];
  if (wanted === undefined || event.target !== track || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  goTo(track, wanted);
});

delegate(
  "scroll",
  TRACK,
  (track) => {
    const journey = journeys.get(track);
    if (journey) headFor(track, journey.index);
    else mark(track);
  },
  true,
);

if (isFirstLoad) {
  const sizes = new ResizeObserver((entries) => entries.forEach(({ target }) => mark(target as HTMLElement)));
  // Observing anew reports once more, which also marks controls that came after their track, or from a morph.
  const watchAll = () => {
    sizes.disconnect();
    document.querySelectorAll(TRACK).forEach((track) => sizes.observe(track));
  };
  new MutationObserver(watchAll).observe(document, { childList: true, subtree: true });
  watchAll();
}
