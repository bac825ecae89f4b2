const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const e = (text) => (/[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (character) => ENTITIES[character]) : text);

function join(values, write) {
  let html = "";
  for (const value of values) html += write(value);
  return html;
}

export function page({ url, groups, stats, orders }) {
  const link = ({ href, text }) =>
    `<li><a ${href === url ? 'class="is-active" aria-current="page" ' : ""}href="${e(href)}">${e(text)}</a></li>`;
  const group = ({ label, links }) =>
    `<p class="menu-label">${e(label)}</p><ul class="menu-list">${join(links, link)}</ul>`;
  const stat = ({ label, value }) =>
    `<div class="column"><div class="box"><p>${e(label)}</p><h3 class="title is-3">${e(value)}</h3></div></div>`;
  const row = (o) =>
    `<tr><td>${o.id}</td><td><a href="/orders/${o.id}">${e(o.customer)}</a></td><td><span class="tag is-${e(o.tone)}">${e(o.status)}</span></td><td class="has-text-right">${e(o.total)}</td><td><button class="button is-small" name="edit" value="${o.id}" type="button">Edit</button></td></tr>`;
  return `<div class="columns"><div class="column is-2"><aside class="menu">${join(groups, group)}</aside></div><div class="column"><div class="columns">${join(stats, stat)}</div><table class="table is-fullwidth"><thead><tr><th scope="col">Order</th><th scope="col">Customer</th><th scope="col">Status</th><th scope="col">Total</th><th scope="col">Actions</th></tr></thead><tbody>${join(orders, row)}</tbody></table></div></div>`;
}
