import {
  Box,
  Button,
  Card,
  CardHeader,
  Column,
  Columns,
  Document,
  each,
  Field,
  has,
  Help,
  Icon,
  IconText,
  Input,
  is,
  Label,
  Language,
  LocalAssets,
  Menu,
  MenuLink,
  PageTitle,
  Section,
  spacing,
  Table,
  TableContainer,
  TableHead,
  TableRow,
  Tag,
  Title,
  when,
  type Content,
  type IconName,
} from "bulmakit";
import { form, main, p } from "bulmakit/html";

const ORDERS = [
  { id: 1042, item: "Desk lamp", status: "paid", total: 48 },
  { id: 1041, item: "Salt & pepper mills", status: "open", total: 31.5 },
  { id: 1040, item: "Linen apron", status: "paid", total: 27 },
  { id: 1039, item: "Cast-iron pan", status: "refunded", total: 64.9 },
] as const;

const TONES = { paid: "success", open: "warning", refunded: "danger" } as const;
const money = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" });

const menu = Menu(
  "Shop",
  MenuLink("/", Icon("gauge"), "All orders"),
  "By status",
  MenuLink("/paid", Icon("circle-check"), "Paid"),
  MenuLink("/open", Icon("clock"), "Open"),
  MenuLink("/refunded", Icon("rotate-left"), "Refunded"),
).prepare();

function Stat(icon: IconName, label: string, value: Content) {
  return Box(IconText(Icon(icon, is("link")), label), p(is("size-3"), has("text-weight-semibold"), value));
}

/** The page for an address, or nothing if there is no such page. */
export function adminPage(url: URL) {
  const status = url.pathname.slice(1);
  if (status !== "" && !Object.hasOwn(TONES, status)) return undefined;
  const search = url.searchParams.get("q") ?? "";
  const orders = ORDERS.filter(
    (order) => order.status.startsWith(status) && order.item.toLowerCase().includes(search.toLowerCase()),
  );
  const revenue = orders.reduce((sum, order) => sum + order.total, 0);

  const table = Table(
    is("fullwidth", "hoverable"),
    TableHead("Order", "Item", "Status", "Total"),
    each(orders, (order) =>
      TableRow(order.id, order.item, Tag(is(TONES[order.status], "light"), order.status), money.format(order.total)),
    ),
  );

  return Document(
    PageTitle("Orders"),
    Language("en"),
    LocalAssets("/assets"),
    Section(
      Columns(
        Column(is("one-fifth"), menu),
        main(
          Title(1, is("3"), "Orders ", Tag("Sample data")),
          Columns(Stat("cart-shopping", "Orders", orders.length), Stat("coins", "Revenue", money.format(revenue))),
          Card(
            CardHeader("Latest orders"),
            form(
              spacing("mb-5"),
              Field(Label("Search"), Input({ type: "search", name: "q", value: search }), Help("Looks in item names.")),
              Button(is("link"), { type: "submit" }, Icon("magnifying-glass"), "Search"),
            ),
            when(orders.length > 0, TableContainer(table)).otherwise(p("No orders match.")),
          ),
        ),
      ),
    ),
  );
}
