import { faHouse } from "@fortawesome/free-solid-svg-icons";
import { fa, type IconName } from "bulmakit";

declare const name: IconName;

fa(name, { size: "lg" });
fa("bell", { style: "regular" });
fa("github", { style: "brands" });
fa("alien", { family: "sharp", style: "regular" });
fa("house", { style: "thin" });
fa(faHouse, { rotate: 45, animation: { name: "bounce", height: "1em", duration: "2s" } });

// @ts-expect-error No icon has this name.
fa("no-such-icon");
// @ts-expect-error The free regular style lacks this icon.
fa("magnifying-glass", { style: "regular" });
// @ts-expect-error A brand has no solid style.
fa("github", { style: "solid" });
// @ts-expect-error Not every icon is a brand.
fa(name, { style: "brands" });
// @ts-expect-error A definition already has its style.
fa(faHouse, { style: "regular" });
// @ts-expect-error That option belongs to another animation.
fa("house", { animation: { name: "spin", height: "1em" } });
