import { Box } from "bulmakit";

function node(fill) {
  const wrapper = document.createElement("div");
  wrapper.className = "wrap";
  wrapper.addEventListener("click", () => (wrapper.dataset.heard = ""));
  fill(wrapper);
  return wrapper;
}

const WRAPPERS = {
  none: (story) => story(),
  text: (story) => `<div class="wrap">${story()}</div>`,
  node: (story) => node((wrapper) => wrapper.appendChild(story())),
  inner: (story) => node((wrapper) => (wrapper.innerHTML = story())),
  kit: (story) => Box({ class: "wrap" }, story()),
  // As addons write it, which must take any story.
  either: (story) =>
    node((wrapper) => {
      const result = story();
      if (typeof result === "string") wrapper.innerHTML = result;
      else if (result instanceof Node) wrapper.append(result);
    }),
  awaited: async (story) => `<div class="wrap">${await story()}</div>`,
};

/** The decorator whose name the context gives, so that a test can try every mix. */
export const named = (nameIn) => (story, context) => WRAPPERS[nameIn(context)](story);
