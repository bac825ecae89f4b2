import { Column, Columns, each, is, Tag, Tags } from "bulmakit";
import { ActionButton, DetailList, PageHeader, Stat } from "bulmakit/dashboard";
import type { Customer } from "../data/customers.js";
import { latestOrders } from "../data/orders.js";
import { customerActions } from "./customer-list.js";
import { EUROS } from "./formats.js";
import { OrderTimeline, TitledCard, Trail } from "./record-parts.js";

export function CustomerDetail(customer: Customer) {
  const details = DetailList([
    ["Email", customer.email],
    ["Country", customer.country],
    ["Tags", customer.tags && Tags(each(customer.tags.split(","), (tag) => Tag(tag)))],
    ["Newsletter", customer.newsletter ? "Subscribed" : "Not subscribed"],
  ]);
  return [
    PageHeader(
      customer.name,
      Trail("Customers", customer.name),
      each(customerActions(customer), (action) => ActionButton(action)),
    ),
    Columns(
      is("desktop"),
      Column(
        is("two-thirds-desktop"),
        Columns(
          Stat({ label: "Orders", value: customer.orders }),
          Stat({ label: "Spent", value: customer.spent, format: EUROS }),
        ),
        TitledCard("Details", details),
      ),
      TitledCard("Latest orders", OrderTimeline(latestOrders(4, customer.id))),
    ),
  ];
}
