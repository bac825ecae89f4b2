// One set of scenarios for Chromium, Firefox and WebKit. `ENGINE=WebKit` picks one.
import { describe } from "vitest";
import { CRASH, ENGINES, usePerson } from "./person.js";
import { controls } from "./scenarios/controls.js";
import { drawers } from "./scenarios/drawers.js";
import { example } from "./scenarios/example.js";
import { filling } from "./scenarios/filling.js";
import { formParts } from "./scenarios/form-parts.js";
import { htmx } from "./scenarios/htmx.js";
import { inPlace } from "./scenarios/in-place.js";
import { layout } from "./scenarios/layout.js";
import { lostSaves } from "./scenarios/lost-saves.js";
import { popovers } from "./scenarios/popovers.js";
import { together } from "./scenarios/together.js";
import { widgets } from "./scenarios/widgets.js";

// Only a test whose browser died runs again, in a new one.
describe.each(ENGINES)("in %s", { retry: { count: 1, condition: CRASH } }, (engine) => {
  const person = usePerson(engine);
  describe("popovers", () => popovers(person));
  describe("controls", () => controls(person));
  describe("filling in a form", () => filling(person));
  describe("the parts of a form", () => formParts(person));
  describe("a save that fails", () => lostSaves(person));
  describe("widgets", () => widgets(person));
  describe("components together", () => together(person));
  describe("updating in place", () => inPlace(person));
  describe("drawers", () => drawers(person));
  describe("under htmx", () => htmx(person));
  describe("layout", () => layout(person));
  describe("the example", () => example(person, engine));
});
