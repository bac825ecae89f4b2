import { Column, Columns, is, ModalCard, ModalCardHead, Section, TabPanel, Tabs } from "bulmakit";
import { Drawer, Shell } from "bulmakit/dashboard";
import { loadStories, storyFiles } from "../stories/stories.js";

/** What any component can be put in. Each shows its content as the page loads. */
export const CONTAINERS = {
  "a shell": (content) => Shell(content),
  "a tab": (content) => Section(Tabs(TabPanel("First", "Nothing"), TabPanel("Second", is("active"), content))),
  "a modal": (content) => ModalCard(is("active"), ModalCardHead("Title"), content),
  "a drawer": (content) => Drawer("Title", is("active"), content),
  "a narrow column": (content) => Section(Columns(is("mobile"), Column(), Column(is("three-quarters"), content))),
};

/** These are whole pages, or settings for one. */
const WHOLE = /^stories\/(pages|document|browser)\/|\/(shell|sign-in-layout|gallery)\.stories/;

/** Every story that can be part of a page, with a function that builds it anew, and its options for rendering. */
export async function loadPieces() {
  const modules = await loadStories(storyFiles.filter((file) => !WHOLE.test(file)));
  return modules.flatMap(([file, { default: meta, ...stories }]) =>
    Object.entries(stories).map(([name, story]) => ({
      name: `${file.replace(/^stories\/|\.stories\.tsx?$/g, "")} ${name}`,
      build: () => (story.render ?? meta.render)({ ...meta.args, ...story.args }, {}),
      options: { url: "/story", ...{ ...meta.parameters, ...story.parameters }.bulmakit },
    })),
  );
}
