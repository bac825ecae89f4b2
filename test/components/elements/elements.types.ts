import { BrandColors, Cell, Content, FixedGrid, has, Image, is, Progress, Tags, Theme } from "bulmakit";

// One name is both the component and the type.
export const text: Content = Content(is("small"), "Text");

Image("/a.png", is("16by9", "rounded"), { alt: "", loading: "lazy" });
FixedGrid(has("4-cols-tablet"), is("gap-2"), Cell(is("col-span-2")));

// @ts-expect-error Bulma has no small tags.
Tags(is("small"));
// @ts-expect-error A column count belongs to a fixed grid.
Cell(has("4-cols"));
// @ts-expect-error The maximum comes before the items.
Progress(30, is("info"));
// @ts-expect-error There is no such theme.
Theme("sepia");
// @ts-expect-error A colour is given in hex.
BrandColors({ primary: "red" });
