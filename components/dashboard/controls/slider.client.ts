import { delegate } from "../../assets/delegate.client.js";
import { announceChange, keepInStep, setText } from "../../assets/in-step.client.js";

const THUMB = ".bk-track > input";

const thumbsOf = (inside: Element) => [
  ...(inside.closest(".bk-slider")?.querySelectorAll<HTMLInputElement>(THUMB) ?? []),
];
const unsetBoxOf = (inside: Element) =>
  inside.closest(".bk-slider")?.querySelector<HTMLInputElement>(".checkbox input");
const shareOf = ({ min, max, value }: HTMLInputElement) => (Number(value) - Number(min)) / (Number(max) - Number(min));

keepInStep(".bk-track + .bk-reading", (reading) => {
  const thumbs = thumbsOf(reading);
  const [to = 0, from = 0] = thumbs.map(shareOf).reverse();
  const { style } = reading.previousElementSibling as HTMLElement;
  style.setProperty("--bk-from", `${from}`);
  style.setProperty("--bk-to", `${to}`);
  // Of two thumbs that overlap, the one that has more room is on top.
  style.setProperty("--bk-first", from > 0.5 ? "2" : "0");
  const texts = thumbs.map(({ value }) =>
    Number(value).toLocaleString(reading.dataset.bkLocale, { maximumFractionDigits: 12 }),
  );
  setText(reading.firstElementChild, texts.join(" – "));
});

/** Where two thumbs were together when the drag began. From there it can go either way, whichever is on top. */
let pivot: number | undefined;

delegate("pointerdown", THUMB, (thumb) => {
  const [from, to] = thumbsOf(thumb);
  pivot = from?.value === to?.value ? from?.valueAsNumber : undefined;
});
for (const type of ["keydown", "click"] as const) delegate(type, ".bk-track", () => (pivot = undefined), true);

delegate(
  "input",
  THUMB,
  (thumb: HTMLInputElement) => {
    const [from, to] = thumbsOf(thumb);
    if (from && to && pivot !== undefined) {
      const ends = [thumb.valueAsNumber, pivot];
      [from.valueAsNumber, to.valueAsNumber] = [Math.min(...ends), Math.max(...ends)];
    } else if (from && to && from.valueAsNumber > to.valueAsNumber) thumb.value = (thumb === from ? to : from).value;
    const box = unsetBoxOf(thumb);
    if (box) box.checked = false;
  },
  true,
);

// A thumb that is pressed where it rests sends no `input`, and is chosen all the same.
delegate("click", THUMB, announceChange);

delegate("change", ".bk-slider .checkbox input:checked", (box) =>
  thumbsOf(box).forEach((thumb, index) => (thumb.value = index === 0 ? thumb.min : thumb.max)),
);

// Two inputs lie on each other, so only their thumbs take the pointer. A press on the track moves the nearer one.
delegate("click", ".bk-track", (track, { target, clientX }) => {
  const [from, to] = thumbsOf(track);
  if (target !== track || !from || !to || from.matches(":disabled")) return;
  const { left, width } = track.getBoundingClientRect();
  const share = Math.abs(Number(track.matches(":dir(rtl)")) - (clientX - left) / width);
  const nearer = share < (shareOf(from) + shareOf(to)) / 2 ? from : to;
  nearer.valueAsNumber = Number(nearer.min) + share * (Number(nearer.max) - Number(nearer.min));
  nearer.focus();
  announceChange(nearer);
});
