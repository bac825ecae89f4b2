import { admin } from "bulmakit/admin";
import type { Generated, Kysely } from "kysely";

interface Shop {
  customers: { id: Generated<number>; name: string };
  orders: { id: Generated<number>; shop_id: number; status: "open" | "paid"; placed_at: Date };
}

declare const db: Kysely<Shop>;
declare const sessionOf: (request: Request) => Promise<{ shopId: number; isOwner: boolean } | undefined>;

await admin({
  db,
  user: (request) => sessionOf(request),
  resources: {
    orders: {
      fields: { id: {}, status: { hidden: (user) => !user.isOwner, cell: (order) => order.placed_at.getFullYear() } },
      scope: (user) => ({ shop_id: user.shopId }),
      can: { create: true, update: (user, order) => order.status === "open" && order.id > user.shopId },
      afterSave: ({ db, record }) => db.deleteFrom("customers").where("id", "=", record.id).execute(),
    },
  },
});

await admin({
  db,
  user: sessionOf,
  resources: { orders: { fields: {}, figures: { paid: { where: { status: "paid" }, over: "placed_at" } } } },
  async overview({ user, selectFrom, figures }) {
    const { status } = await selectFrom("orders")
      .select("status")
      .where("id", ">", user.shopId)
      .executeTakeFirstOrThrow();
    // @ts-expect-error There is no such column.
    selectFrom("customers").select("status");
    return [status satisfies "open" | "paid", await figures("orders.paid")];
  },
});

// @ts-expect-error There is no such table.
await admin({ db, user: sessionOf, resources: { order: { fields: {} } } });

// @ts-expect-error There is no such column.
await admin({ db, user: sessionOf, resources: { customers: { fields: { nmae: {} } } } });

await admin({
  db,
  user: sessionOf,
  // @ts-expect-error There is no such status.
  resources: { orders: { fields: {}, can: { update: (_, order) => order.status === "new" } } },
});

// @ts-expect-error `user` is required.
await admin({ db, resources: {} });
