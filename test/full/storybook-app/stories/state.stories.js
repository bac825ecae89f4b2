import {
  Body,
  BrandColors,
  Button,
  Head,
  is,
  Language,
  Radios,
  Stylesheet,
  Theme,
  ThemeSwitch,
  trusted,
} from "bulmakit";
import { p, style } from "bulmakit/html";

const sample = () => [Button(is("primary"), "Save"), p({ class: "linked" }, "Linked"), p({ class: "own" }, "Own")];

export default { title: "State", tags: ["autodocs"] };

export const Dressed = {
  args: { theme: "dark", primary: "#ff0000" },
  render: ({ theme, primary }) => [
    Theme(theme),
    Language("nl"),
    Body({ class: "dressed" }),
    BrandColors({ primary }),
    Stylesheet("linked.css"),
    Head(style(trusted(".own { color: rgb(4, 5, 6) }"))),
    sample(),
  ],
};
export const Bare = { render: sample };
export const Mounted = { ...Dressed, parameters: { bulmakit: { live: true } } };
export const Switch = { render: () => ThemeSwitch() };

const radios = () => Radios({ name: "size", value: "Small" }, ["Small", "Large"]);
export const LiveRadios = { render: radios, parameters: { bulmakit: { live: true } } };
export const MoreLiveRadios = { ...LiveRadios };
