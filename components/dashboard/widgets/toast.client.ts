import { onArrival } from "../arrivals.client.js";

const SHOWN_MS = 6000;

onArrival(".bk-toast", (toast) => {
  // A screen reader announces a change to a live region, and not one that arrives with its text.
  setTimeout(() => toast.querySelector("div")?.append(" "), 200);
  const leave = () => {
    if (toast.matches(".is-danger, .is-warning, :has(div :is(a, button))")) return;
    if (document.hidden || toast.matches(":hover, :focus-within")) setTimeout(leave, SHOWN_MS / 2);
    else toast.remove();
  };
  setTimeout(leave, SHOWN_MS);
});
