import { modelBased } from "../model/play.js";
import { access } from "./access.js";
import { awkward } from "./awkward.js";
import { useDatabase } from "./database.js";
import { defaults } from "./defaults.js";
import { hooks } from "./hooks.js";
import { lists } from "./lists.js";
import { longTexts } from "./long-texts.js";
import { menu } from "./menu.js";
import { proofs } from "./proofs.js";
import { races } from "./races.js";
import { relations } from "./relations.js";
import { reshaped } from "./reshaped.js";
import { rivals } from "./rivals.js";
import { searches } from "./searches.js";
import { sideEffects } from "./side-effects.js";
import { stored } from "./stored.js";
import { typing } from "./typing.js";
import { writes } from "./writes.js";
import { describe } from "vitest";

/** One suite for every kind of database. `seeds` is how many random schemas it tries. */
export function adminSuite(kind, { seeds = 25, ...variant } = {}) {
  const database = useDatabase(kind, variant);
  describe("an awkward schema", () => awkward(database));
  describe("stored forms", () => stored(database));
  describe("defaults, blanks and checks", () => defaults(database));
  describe("lists", () => lists(database));
  describe("searches", () => searches(database));
  describe("long texts", () => longTexts(database));
  describe("random lists", () => reshaped(database, seeds));
  describe("the menu and the overview", () => menu(database));
  describe("writes", () => writes(database));
  describe("typing", () => typing(database));
  describe("values that are read back", () => proofs(database));
  describe("rows that the database changes", () => sideEffects(database));
  describe("references, rows and links", () => relations(database));
  describe("random schemas and writes", () => modelBased(database, seeds));
  describe("races", () => races(database));
  describe("hooks, scopes and searches", () => hooks(database));
  describe("access", () => access(database));
  describe("other processes, and faults", () => rivals(database));
}
