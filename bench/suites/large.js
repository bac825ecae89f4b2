// The admin's pages at 20,000 and at 2,000,000 orders. `DATABASES=PostgreSQL,SQLite` runs some.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connect } from "../../test/admin/suite/connect.ts";
import { startMariaDb, startMySql, startPostgres } from "../../test/support/databases.ts";
import { fillShop, indexShop } from "../../test/support/large-shop.ts";
import { SIZES, timePages } from "../large/pages.js";
import { stopAll } from "../processes.js";

function newFile() {
  const folder = mkdtempSync(join(tmpdir(), "bulmakit-large-"));
  return { settings: { file: join(folder, "shop.db") }, stop: () => rmSync(folder, { recursive: true }) };
}

/** Each server has the memory to hold its tables. */
const DATABASES = {
  PostgreSQL: ["postgres", () => startPostgres(["-c", "shared_buffers=1GB"])],
  MariaDB: ["mysql", () => startMariaDb(["--innodb-buffer-pool-size=1G"])],
  MySQL: ["mysql", () => startMySql(["--innodb-buffer-pool-size=1G"])],
  SQLite: ["sqlite", newFile],
};

const usual = Object.keys(DATABASES).filter((name) => name !== "MySQL" || process.env.MYSQL_FOLDER);
for (const name of process.env.DATABASES?.split(",") ?? usual) {
  if (!Object.hasOwn(DATABASES, name))
    throw new Error(`There is no database "${name}". There are: ${Object.keys(DATABASES).join(", ")}.`);
  const [kind, startServer] = DATABASES[name];
  const { settings, stop } = await startServer();
  try {
    const db = connect(kind, settings);
    for (const [prefix, size] of Object.entries(SIZES)) {
      await fillShop(db, kind, prefix, size);
      await indexShop(db, kind, prefix);
    }
    await db.destroy();
    console.log(name);
    await timePages(kind, settings);
  } finally {
    await stopAll();
    await stop();
  }
}
