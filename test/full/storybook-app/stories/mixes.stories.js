import { Button, Document, Dropdown, Field, Icon, Input, is, Language, Menu, MenuLink } from "bulmakit";
import { live, on } from "bulmakit/browser";
import { a } from "bulmakit/html";
import { named } from "./wrappers.js";

const Counter = live(() => {
  let count = 0;
  return () =>
    Button(
      { class: "counter" },
      on("click", () => count++),
      count,
    );
});

const sample = () => [
  Button(is("link"), Icon("check"), "<Save>"),
  Field("Name", Input()),
  Dropdown("More", a({ href: "#first" }, "First")),
  Menu(MenuLink("/story", "Here")),
  Counter(),
];

export default {
  title: "Mixes",
  args: { own: "none", file: "none" },
  decorators: [named(({ args }) => args.file)],
};

const story = (render, parameters = {}) => ({ render, parameters, decorators: [named(({ args }) => args.own)] });
const LIVE = { bulmakit: { live: true } };

export const Plain = story(sample);
export const Async = story(async () => sample());
export const Whole = story(() => Document(Language("nl"), sample()));
export const Live = story(sample, LIVE);
export const All = story(async () => Document(Language("nl"), sample()), LIVE);
