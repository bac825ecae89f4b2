import { Button, Column, Columns, createContext, Element, Icon, is, provide, raw, render, trusted } from "bulmakit";
import { pre, script, td, tr } from "bulmakit/html";

const User = createContext("nobody");
const save = () => Button(Icon("check"), "Save");
const story = (render, ...decorators) => ({ render, decorators });

function appendedTo(tag) {
  return (story) => {
    const wrapper = document.createElement(tag);
    wrapper.append(story());
    return wrapper;
  };
}

export default { title: "Decorators" };

export const Changed = story(save, (story) => {
  const result = story();
  return result instanceof Element ? Columns(Column(result.with(is("large")))) : "no element";
});
export const Role = story(
  () => Column("One"),
  (story) => Columns(story()),
);
export const Row = story(() => tr(td("Cell")), appendedTo("tbody"), appendedTo("table"));
export const Context = story(
  () => (scope) => scope.get(User),
  (story) => `<p>${story()}</p>`,
  appendedTo("section"),
  (story) => provide(User, "Ada", story()),
);
export const Styled = story(
  () => Button("Save"),
  (story) => {
    const result = story();
    result.classList.add("p-6");
    return result;
  },
);
export const Listed = story(
  () => Button("Save"),
  (story) => pre(String(story())),
);
export const Fragment = story(
  () => Button("Save"),
  (story) => {
    const fragment = new DocumentFragment();
    fragment.append("Before", story());
    return fragment;
  },
);
export const Generator = story(
  function* () {
    yield Button("Save");
  },
  (story) => `<p>${story()}</p>`,
);
export const PlainText = story(
  () => "<b>Bold</b>",
  (story) => `<p>${typeof story()} ${story()}</p>`,
);
export const Replaced = story(save, (story) => `${story()}`.replace("Save", "Keep"));
export const InRaw = story(save, (story) => raw(`<p>${story()}</p>`));
export const Rendered = story(save, (story) => `<p>${render(story())}</p>`);
export const Scripts = story(
  () => script(trusted("(window.ran ??= []).push('story')")),
  (story) => `${story()}<script>window.ran.push("text")</script><script type="text/template">Kept</script>`,
  (story) => {
    const wrapper = appendedTo("div")(story);
    wrapper.append(Object.assign(document.createElement("script"), { text: "window.ran.push('node')" }));
    document.addEventListener("DOMContentLoaded", () => window.ran.push("loaded"), { once: true });
    return wrapper;
  },
);
export const AsyncInRaw = story(
  async () => save(),
  (story) => raw(`<p>${story()}</p>`),
);
export const InShadow = story(save, (story) => {
  const host = document.createElement("div");
  host.attachShadow({ mode: "open" }).append(story());
  return host;
});
