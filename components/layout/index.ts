export { Container } from "./container.js";
export { Footer } from "./footer.js";
export { Hero, HeroBody, HeroButtons, HeroFoot, HeroHead, HeroVideo } from "./hero.js";
export { Level, LevelItem, LevelLeft, LevelRight } from "./level.js";
export { Media, MediaContent, MediaLeft, MediaRight } from "./media.js";
export { Section } from "./section.js";
