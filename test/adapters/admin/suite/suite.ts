import { access } from "./access.js";
import { awkward } from "./awkward.js";
import { useDatabase } from "./database.js";
import { lists } from "./lists.js";
import { rivals } from "./rivals.js";
import { writes } from "./writes.js";
import { describe } from "vitest";

/** One suite for every kind of database. */
export function adminSuite(kind) {
  const database = useDatabase(kind);
  describe("an awkward schema", () => awkward(database));
  describe("lists", () => lists(database));
  describe("writes", () => writes(database));
  describe("access", () => access(database));
  describe("other processes, and faults", () => rivals(database));
}
