import { Document, Language, PageTitle, renderAsync } from "bulmakit";

/** A story as a page, with its own arguments or others, and perhaps changed first. */
export function storyHtml(meta, story, args, change = (content) => content) {
  const content = (story.render ?? meta.render)({ ...meta.args, ...story.args, ...args }, {});
  const options = { ...meta.parameters, ...story.parameters }.bulmakit;
  return renderAsync(Document(PageTitle("Story"), Language("en"), change(content)), options);
}
