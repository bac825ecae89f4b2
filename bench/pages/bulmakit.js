import {
  Box,
  Button,
  Column,
  Columns,
  each,
  has,
  is,
  Menu,
  MenuLink,
  render,
  Table,
  TableHead,
  TableRow,
  Tag,
  template,
  Title,
} from "../../dist/node/index.js";
import { a, aside, button, div, h3, li, p, span, table, tbody, td, th, thead, tr, ul } from "../../dist/node/html.js";

const HEADINGS = ["Order", "Customer", "Status", "Total", "Actions"];

function frame(menu, stats, rows) {
  return div(
    { class: "columns" },
    div({ class: "column is-2" }, aside({ class: "menu" }, menu)),
    div(
      { class: "column" },
      div({ class: "columns" }, stats),
      table(
        { class: "table is-fullwidth" },
        thead(tr(each(HEADINGS, (name) => th({ scope: "col" }, name)))),
        tbody(rows),
      ),
    ),
  );
}

const stat = (label, value) =>
  div({ class: "column" }, div({ class: "box" }, p(label), h3({ class: "title is-3" }, value)));

export function row(o) {
  return tr(
    td(o.id),
    td(a({ href: `/orders/${o.id}` }, o.customer)),
    td(span({ class: `tag is-${o.tone}` }, o.status)),
    td({ class: "has-text-right" }, o.total),
    td(button({ class: "button is-small", name: "edit", value: o.id, type: "button" }, "Edit")),
  );
}

export function fromTags({ url, groups, stats, orders }) {
  const link = ({ href, text }) =>
    li(a({ class: href === url && "is-active", "aria-current": href === url ? "page" : undefined, href }, text));
  const menu = each(groups, ({ label, links }) => [
    p({ class: "menu-label" }, label),
    ul({ class: "menu-list" }, each(links, link)),
  ]);
  return render(
    frame(
      menu,
      each(stats, ({ label, value }) => stat(label, value)),
      each(orders, row),
    ),
  );
}

const Link = template((bind) =>
  li(
    a(
      {
        class: bind((l) => l.current && "is-active"),
        "aria-current": bind((l) => (l.current ? "page" : undefined)),
        href: bind((l) => l.href),
      },
      bind((l) => l.text),
    ),
  ),
);
const Group = template((bind) => [
  p(
    { class: "menu-label" },
    bind((g) => g.label),
  ),
  ul(
    { class: "menu-list" },
    bind((g) => each(g.links, Link)),
  ),
]);
const Stat = template((bind) =>
  stat(
    bind((s) => s.label),
    bind((s) => s.value),
  ),
);
const Row = template((bind) =>
  tr(
    td(bind((o) => o.id)),
    td(
      a(
        { href: bind((o) => `/orders/${o.id}`) },
        bind((o) => o.customer),
      ),
    ),
    td(
      span(
        { class: "tag" },
        is(bind((o) => o.tone)),
        bind((o) => o.status),
      ),
    ),
    td(
      { class: "has-text-right" },
      bind((o) => o.total),
    ),
    td(button({ class: "button is-small", name: "edit", value: bind((o) => o.id), type: "button" }, "Edit")),
  ),
);
const Page = template((bind) =>
  frame(
    bind(({ url, groups }) =>
      each(groups, ({ label, links }) =>
        Group({ label, links: links.map(({ href, text }) => ({ href, text, current: href === url })) }),
      ),
    ),
    bind((data) => each(data.stats, Stat)),
    bind((data) => each(data.orders, Row)),
  ),
);

export function fromTemplate(data) {
  return render(Page(data));
}

export function menuOf(groups) {
  return Menu(each(groups, ({ label, links }) => [label, each(links, ({ href, text }) => MenuLink(href, text))]));
}

export function componentPage({ groups, stats, orders }) {
  return Columns(
    Column(is("2"), menuOf(groups)),
    Column(
      Columns(each(stats, ({ label, value }) => Box(p(label), Title(3, value)))),
      Table(
        is("fullwidth"),
        TableHead(HEADINGS),
        each(orders, (o) =>
          TableRow(
            o.id,
            a({ href: `/orders/${o.id}` }, o.customer),
            Tag(is(o.tone), o.status),
            td(has("text-right"), o.total),
            Button(is("small"), { name: "edit", value: o.id }, "Edit"),
          ),
        ),
      ),
    ),
  );
}

export function fromComponents(data) {
  return render(componentPage(data), { url: data.url });
}
