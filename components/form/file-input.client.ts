import { delegate, isFirstLoad } from "../assets/delegate.client.js";
import { fill } from "../words/fill.js";

function showChoice(name: HTMLElement): void {
  const root = name.closest(".file");
  const names = [...(root?.querySelector("input")?.files ?? [])].map((file) => file.name);
  const { dataset } = name;
  if (!root || (names.length === 0 && dataset.bkEmpty === undefined)) return;

  // What the server wrote comes back when the choice is cleared.
  dataset.bkEmpty ??= name.textContent;
  if (root.classList.contains("is-empty")) dataset.bkHides = "";
  root.classList.toggle("is-empty", names.length === 0 && dataset.bkHides === "");

  const several = names.length > 1 && fill(dataset.bkFiles ?? "", { count: names.length }, dataset.bkLanguage);
  name.textContent = several || (names[0] ?? dataset.bkEmpty);
  name.title = names.join("\n");
}

function showChoices(): void {
  document.querySelectorAll<HTMLElement>("[data-bk-files]").forEach(showChoice);
}

delegate("change", ".file-input", showChoices, true);
// The event comes before the reset, which may yet be cancelled. An input can also belong to a form that it is not in.
delegate("reset", "form", () => setTimeout(showChoices), true);
// Going back to a page brings its choices back, with no event on the inputs.
if (isFirstLoad) addEventListener("pageshow", () => setTimeout(showChoices));
