import { Document, Language, PageTitle, renderAsync } from "bulmakit";

/** A story as a page, with its own arguments or others. */
export function storyHtml(meta, story, args) {
  const content = (story.render ?? meta.render)({ ...meta.args, ...story.args, ...args }, {});
  const options = { ...meta.parameters, ...story.parameters }.bulmakit;
  return renderAsync(Document(PageTitle("Story"), Language("en"), content), options);
}
