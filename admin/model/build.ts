// Joins the app's options with the catalogue, and lists every mistake in them at once.
import type { Catalogue, Column, ForeignKey, Table } from "../database/catalogue.js";
import type { Dialect, Query } from "../database/dialect.js";
import type { Evidence } from "../database/evidence.js";
import { findColumn, findTable } from "../database/instance.js";
import { labelOf } from "../database/labels.js";
import { applyForm } from "./field-form.js";
import { fieldOf, guessTitle } from "./fields.js";
import { figuresOf } from "./figures.js";
import { mistakesIn } from "./mistakes.js";
import type { AnyAdminOptions, AnyResourceOptions } from "./options.js";
import type { Field, Model, Resource } from "./resource.js";
import { readSpellings } from "./spellings.js";

interface Building extends Catalogue, Model {
  db: AnyAdminOptions["db"];
  dialect: Dialect;
  spellings: Map<Column, Evidence>;
  mistakes: string[];
}

/** Makes a unique index over these columns the key of a table that has none, if there is such an index. */
function adoptKey(table: Table, columns: readonly (Column | undefined)[]): void {
  const isMeant = (key: Column[]) => key.length === columns.length && key.every((one) => columns.includes(one));
  if (table.key.length === 0) table.key = table.otherKeys.find(isMeant) ?? [];
}

function resourceOf(building: Building, name: string, table: Table, options: AnyResourceOptions): Resource {
  const { db, mistakes } = building;
  if (options.key) {
    adoptKey(
      table,
      [options.key].flat().map((one) => findColumn(db, table, one)),
    );
    if (table.key.length === 0)
      mistakes.push(`${name}: \`key\` must name the columns of a unique index, none of them nullable.`);
  }
  const fields = Object.entries(options.fields ?? {}).flatMap(([field, given]) => {
    const complain = (mistake: string) => void mistakes.push(`${name}.${field}: ${mistake}`);
    const column = findColumn(db, table, field);
    if (!column) complain(`there is no such column. There are: ${table.columns.map(({ name }) => name).join(", ")}.`);
    return column && given ? fieldOf(building, field, column, given, complain) : [];
  });
  for (const one of [options.ruleColumns ?? []].flat())
    if (!findColumn(db, table, one)) mistakes.push(`${name}: "${one}" is in \`ruleColumns\`, but is no column.`);
  const named = [options.title ?? []].flat().flatMap((one) => fields.filter(({ name }) => name === one));
  const [label, title] = [options.label ?? labelOf(table.name), options.title ? named : guessTitle(fields)];
  return { name, label, table, fields, title, nested: [], figures: [], parents: [], hasPages: true, options };
}

function addReference({ resources, foreignKeys, mistakes }: Building, { name, table }: Resource, field: Field): void {
  const { column, options } = field;
  const isOwn = (key: ForeignKey) => key.table === table && key.columns.length === 1 && key.columns[0] === column;
  const named = resources.find(({ name }) => name === options.references)?.table;
  if (options.references !== undefined && named?.key.length !== 1)
    mistakes.push(`${name}.${field.name}: \`references\` must name a resource whose key is one column.`);
  else if (named && !foreignKeys.some(isOwn))
    foreignKeys.push({
      table,
      columns: [column],
      target: named,
      targetColumns: named.key,
      onDelete: "restrict",
      isDeclared: true,
      isOfView: table.key.length === 0,
    });

  const foreignKey = foreignKeys.find(isOwn);
  const target = resources.find(({ table }) => table === foreignKey?.target);
  if (!foreignKey || !target) return;
  field.reference = { foreignKey, target };
  field.label = options.label ?? field.label.replace(/ ID$/, "");
}

/** A table of links that is no resource itself becomes one with no pages, whose one field is the other side. */
function linkResource(building: Building, name: string, own: ForeignKey): Resource | undefined {
  const { resources, foreignKeys } = building;
  const isOtherSide = (key: ForeignKey) =>
    key.table === own.table &&
    key !== own &&
    key.columns.length === 1 &&
    resources.some(({ table }) => table === key.target);
  const [other, ...more] = foreignKeys.filter(isOtherSide);
  const column = other?.columns[0];
  if (!column || more.length > 0) return undefined;
  const resource = { ...resourceOf(building, name, own.table, { fields: {}, can: true }), hasPages: false };
  const field = fieldOf(building, column.name, column, { required: true }, () => {});
  addReference(building, resource, field);
  // A name of one letter tells people nothing.
  const target = field.reference?.target;
  if (target && column.name.length === 1) field.label = target.options.singular ?? target.label;
  return { ...resource, fields: [field], label: field.reference?.target.label ?? resource.label };
}

function addNested(building: Building, parent: Resource, option: "rows" | "links"): void {
  const { db, tables, foreignKeys, resources, mistakes } = building;
  for (const [name, { label, by } = {}] of Object.entries(parent.options[option] ?? {})) {
    const complain = (mistake: string) => mistakes.push(`${parent.name}.${option}.${name}: ${mistake}`);
    const table = findTable(db, tables, name);
    const isMeant = (key: ForeignKey) =>
      by === undefined || key.columns.some((one) => one === findColumn(db, key.table, by));
    const keys = foreignKeys.filter((key) => key.table === table && key.target === parent.table && isMeant(key));
    const [foreignKey] = keys;
    const declared = resources.find((resource) => resource.table === table);
    const child = declared ?? (option === "links" && foreignKey ? linkResource(building, name, foreignKey) : undefined);
    if (table && option === "links")
      adoptKey(table, [...new Set(foreignKeys.flatMap((key) => (key.table === table ? key.columns : [])))]);
    if (!table) complain("there is no such table.");
    else if (!foreignKey) complain(`it has no foreign key to ${parent.name}${by ? ` in "${by}"` : ""}.`);
    else if (keys.length > 1) complain(`it refers to ${parent.name} more than once. Say by which column, with \`by\`.`);
    else if (table.key.length === 0) complain("it has no primary key.");
    else if (!child)
      complain(option === "rows" ? "it must be a resource too." : "it must refer to one other resource.");
    else {
      parent.nested.push({ name, label: label ?? child.label, child, foreignKey });
      if (child !== parent) child.parents.push({ foreignKey, target: parent });
    }
  }
}

export async function buildModel(app: AnyAdminOptions, dialect: Dialect, query: Query): Promise<Model> {
  const { db, resources: given, pages = {} } = app;
  const catalogue = await dialect.readCatalogue(query);
  const spellings = await readSpellings(app, catalogue, dialect, query);
  const building: Building = { ...catalogue, db, dialect, spellings, resources: [], mistakes: [] };
  const { resources, mistakes } = building;
  for (const [name, options] of Object.entries(given)) {
    const table = findTable(db, catalogue.tables, name);
    if (!table) mistakes.push(`${name}: there is no such table.`);
    else if (options) resources.push(resourceOf(building, name, table, options));
    if (Object.hasOwn(pages, name)) mistakes.push(`${name}: a page has the same address.`);
  }
  // A scope or a hook may name a column that is no field.
  const declared = new Set(resources.flatMap(({ fields }) => fields.map(({ column }) => column)));
  for (const [column, found] of spellings) if (!declared.has(column)) applyForm(dialect, column, {}, found, () => {});
  for (const resource of resources) for (const field of resource.fields) addReference(building, resource, field);
  for (const resource of resources) {
    const within = resource.fields.find(({ name }) => name === resource.options.within)?.reference;
    if (within) resource.parents.push(within);
    addNested(building, resource, "rows");
    addNested(building, resource, "links");
    resource.figures = figuresOf(resource, building.foreignKeys);
  }
  const links = resources.flatMap(({ nested }) => nested.map(({ child }) => child)).filter((child) => !child.hasPages);
  const all = [...resources, ...links];
  mistakes.push(...all.flatMap((resource) => mistakesIn(resource).map((mistake) => `${resource.name}: ${mistake}`)));
  if (mistakes.length > 0) throw new TypeError(`admin() found mistakes in its resources:\n- ${mistakes.join("\n- ")}`);
  return { resources: all, foreignKeys: building.foreignKeys };
}
