// The pages of the large shop that should take no longer when it grows.
import { customerName, orderNumber } from "./large-shop.js";

/** By the first segment of a page's address: who is asking, and more options for the orders. */
export const ADMINS = {
  all: { user: {} },
  shop: { user: { shop: 3 } },
  numbers: { user: {}, more: { search: ["id", "number"] } },
};

const [name, number] = [customerName(1234), orderNumber(12_345)];
const [firstName, surname] = name.split(" ");
const list = (query) => `orders/actions/list?perPage=25&${query}`;

/** Its address with `@` for the tables' prefix, a text that it must show, and the like of it in AdminJS's API. */
export const PAGES = {
  "first page, with its count": ["all/@orders", "10,000+", list("")],
  "page 200": ["all/@orders?page=200", "4,976", list("page=200")],
  "by a date that can be null": ["all/@orders?sort=shipped_at", "10,000+", list("sortBy=shipped_at&direction=asc")],
  "the same, descending": ["all/@orders?sort=-shipped_at", "10,000+", list("sortBy=shipped_at&direction=desc")],
  "by customer": ["all/@orders?sort=customer_id", "10,000+"],
  "by customer, descending, page 40": ["all/@orders?sort=-customer_id&page=40", "976"],
  "by the order of options": ["all/@orders?sort=status", "Awaiting payment"],
  "a filter by status": ["all/@orders?status=shipped", "10,000+", list("filters.status=shipped")],
  "a filter by customer": ["all/@orders?customer_id=1234", name, list("filters.customer_id=1234")],
  "a filter by one day": ["all/@orders?placed_at.from=2020-01-10&placed_at.to=2020-01-10", "1,440"],
  "a filter by the last three days": ["all/@orders?placed_at.from=RECENT", "Shipped"],
  "a filter, by date, among empty ones": ["all/@orders?status=open&sort=-shipped_at", "Awaiting payment"],
  "a scope": ["shop/@orders", "Shipped"],
  "a scope, by date": ["shop/@orders?sort=-shipped_at", "Shipped"],
  "a scope, by customer": ["shop/@orders?sort=customer_id", "Shipped"],
  "a customer with their orders": ["all/@customers/1234", "Shipped"],
  "search: a number": [`all/@orders?q=${number}`, `>${number}<`],
  "search: a number, in numbers alone": [
    `numbers/@orders?q=${number}`,
    `>${number}<`,
    list(`filters.number=${number}`),
  ],
  "search: a customer's name": [`all/@orders?q=${name}`, `>${name}<`],
  "search: no match": ["all/@orders?q=zeppelin", "zeppelin"],
  "search: a surname, 1 in 500": [`all/@orders?q=${surname}`, ` ${surname}<`],
  "search: a label, 3 in 5": ["all/@orders?q=shipped", "10,000+"],
  "picker: opened": ["all/@orders/options/customer_id", customerName(1)],
  "picker: a name": [`all/@orders/options/customer_id?q=${name}`, name, `customers/actions/search/${name}`],
  "picker: three letters": [
    `all/@orders/options/customer_id?q=${firstName.slice(0, 3)}`,
    firstName.slice(0, 3),
    `customers/actions/search/${firstName.slice(0, 3)}`,
  ],
};

/** A page's address in the shop of that prefix and size, which has had an order each minute. */
export function addressIn(path, prefix, size) {
  const recent = new Date(Date.UTC(2020, 0, 1 - 3, 0, size)).toISOString().slice(0, 10);
  return path.replace("@", `${prefix}_`).replace("RECENT", recent);
}
