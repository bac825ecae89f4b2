import { Button, Hero, HeroBody, HeroButtons, HeroFoot, HeroHead, HeroVideo, is, part } from "bulmakit";
import { p, video } from "bulmakit/html";
import { expect, it } from "vitest";
import { useBrowser } from "../../support/browser.js";
import { expectMarkup } from "../elements/expect-markup.js";

const { show } = useBrowser();

it("puts its parts in order, and loose children in the body", () => {
  expectMarkup(
    Hero(HeroFoot(), "a", HeroHead().prepare(), HeroButtons(), HeroVideo(), () => "b", part("body", { id: "x" })),
    '<section class="hero"><div class="hero-video"></div><div class="hero-head"></div>' +
      '<div class="hero-body" id="x">a<div class="hero-buttons"></div>b</div><div class="hero-foot"></div></section>',
  );
});

it.each([
  ["stacks loose children", [p(), p()], "<div><p></p><p></p></div>"],
  ["leaves a single element alone", p(), "<p></p>"],
  ["leaves an explicit body alone", HeroBody(p(), p()), "<p></p><p></p>"],
])("a tall hero %s", (_, items, html) => {
  expectMarkup(
    Hero(is("halfheight"), items),
    `<section class="hero is-halfheight"><div class="hero-body">${html}</div></section>`,
  );
});

it("keeps its video within itself, behind its content", async () => {
  const page = await show([p("Above"), Hero(HeroVideo(video()), p({ id: "text" }, "Text"), Button("Go"))]);
  expect(await page.locator(".hero-video").boundingBox()).toEqual(await page.locator(".hero").boundingBox());
  const { x, y } = await page.locator("#text").boundingBox();
  expect(await page.evaluate(([x, y]) => document.elementFromPoint(x + 2, y + 2).id, [x, y])).toBe("text");
});
