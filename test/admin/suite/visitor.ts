import { admin } from "bulmakit/admin";
import { findAll, textOf } from "../../support/dom.js";
import { postOf } from "../../support/forms.js";

export const fieldsNamed = (names) => Object.fromEntries(names.split(/, ?/).map((name) => [name, {}]));

/** Without the top bar, whose search box is a form of its own. */
const mainOf = (html) => /<main.*<\/main>/s.exec(html)?.[0] ?? html;

/** Asks for pages as a browser would. `send` takes a `Request`. */
export function visitorOf(send, { origin = "http://shop.test", headers: own } = {}) {
  async function ask(path, { headers, ...init } = {}) {
    const response = await send(
      new Request(origin + path, { ...init, redirect: "manual", headers: { ...own, ...headers } }),
    );
    const html = await response.text();
    const texts = (name) => findAll(html, name).map(textOf);
    const cells = (label) => findAll(html, "td").filter(({ attributes }) => attributes["data-label"] === label);
    const problems = () => findAll(html, ".bk-summary").flatMap(({ children }) => children[1].children.map(textOf));

    /** Posts the page's form as it is, with some controls changed. */
    function submit(changes = {}) {
      const body = postOf(mainOf(html));
      for (const [name, values] of Object.entries(changes)) {
        body.delete(name);
        for (const value of [values].flat()) body.append(name, value);
      }
      return post(path, body);
    }

    return {
      status: response.status,
      headers: response.headers,
      html,
      texts,
      problems,
      submit,
      column: (label) => cells(label).map(textOf),
      posted: (name) => postOf(mainOf(html)).getAll(name),
      /** A select's values, by their labels. */
      choices: (name) =>
        Object.fromEntries(
          findAll(html, "select")
            .find(({ attributes }) => attributes.name === name)
            .children.map((option) => [textOf(option), option.attributes.value]),
        ),
      links: (pattern) => findAll(html, "a").flatMap(({ attributes: { href } }) => (pattern.test(href) ? href : [])),
    };
  }
  const post = (path, body = {}, headers) => ask(path, { method: "POST", body: new URLSearchParams(body), headers });
  return { get: ask, post, save: async (path, changes) => (await ask(path)).submit(changes) };
}

/** An admin, and someone who may use it. A fault is logged, and so shows in the test that meets it. */
export async function open({ db }, resources, options) {
  return visitorOf(await admin({ db, user: () => ({}), resources, ...options }));
}
