import { argumentsOf, type Call, callsIn, type Expression, isCall, type Module } from "./expression.js";

const WIDTH = 120;

/** Code deeper than this moves to a constant, which keeps lines short and a compiler within its stack. */
const MAX_NESTING = 24;

/** Characters that cannot be seen in code, or that end a line of it. Joiners are part of words and emoji. */
const UNSEEN = /(?!\p{Join_Control})[\p{Cc}\p{Cf}\p{Co}\p{Cs}\p{Z}]/gu;

function escapeUnseen(text: string): string {
  return text.replace(UNSEEN, (found) =>
    " \t\n".includes(found)
      ? found
      : found.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
}

function quote(text: string): string {
  if (text.trim().includes("\n")) return `\`${escapeUnseen(text.replace(/[\\`]|\$(?=\{)/g, "\\$&"))}\``;
  const double = escapeUnseen(JSON.stringify(text));
  if (!text.includes('"') || text.includes("'")) return double;
  return `'${double.slice(1, -1).replace(/\\[^]/g, (escape) => (escape === '\\"' ? '"' : escape))}'`;
}

function key(name: string): string {
  if (name === "__proto__") return '["__proto__"]';
  return /^[a-z_$][\w$]*$/i.test(name) ? name : quote(name);
}

function commentLines(notes: readonly string[] = []): string[] {
  const lines = notes.flatMap((note) => note.split(/[\n\r\u2028\u2029]/)).map((line) => line.trim());
  // A comment that starts with an at sign could be an order to the compiler.
  return lines.filter(Boolean).map((line) => `// ${line.startsWith("@") ? `"${line}"` : line}`);
}

/** Code with its brackets, ready to stand on one line or on several. */
interface Group {
  open: string;
  parts: Code[];
  close: string;
  /** On one line, if it may stand on one. */
  flat: string | undefined;
  notes?: string[];
  notesAfter?: string[];
}

type Code = string | Group;

function group(open: string, parts: Code[], close: string): Group {
  const padding = close === "}" && parts.length > 0 ? " " : "";
  const flats = parts.map((part) => {
    if (typeof part === "string") return part.includes("\n") ? undefined : part;
    return part.notes?.length || part.notesAfter?.length ? undefined : part.flat;
  });
  const flat = flats.includes(undefined) ? undefined : open + padding + flats.join(", ") + padding + close;
  // A lone string gains nothing from a line of its own.
  if (parts.length === 1 && typeof parts[0] === "string" && open.endsWith("(") && parts[0].startsWith("`"))
    return { open: open + parts[0], parts: [], close, flat: undefined };
  return { open, parts, close, flat: flat !== undefined && flat.length <= WIDTH ? flat : undefined };
}

function write(code: Code, indent: string, end: string, lines: string[], lead = ""): void {
  if (typeof code === "string") return void lines.push(indent + lead + code + end);
  for (const note of code.notes ?? []) lines.push(indent + note);
  const { open, parts, close, flat } = code;
  if (flat !== undefined && (indent + lead + flat + end).length <= WIDTH) lines.push(indent + lead + flat + end);
  else if (parts.length === 0) lines.push(indent + lead + open + close + end);
  else {
    lines.push(indent + lead + open);
    for (const part of parts) write(part, `${indent}  `, ",", lines);
    lines.push(indent + close + end);
  }
  for (const note of code.notesAfter ?? []) lines.push(indent + note);
}

function codeOf(expression: Expression, depth: number, constants: Code[]): Code {
  if (typeof expression === "string") return quote(expression);
  if (typeof expression !== "object" || expression === null) return String(expression);
  if (!isCall(expression)) {
    const entries = expression.entries.map(([name, value]) => {
      const code = codeOf(value, depth, constants);
      if (typeof code === "string") return `${key(name)}: ${code}`;
      return group(`${key(name)}: ${code.open}`, code.parts, code.close);
    });
    return group("{", entries, "}");
  }
  const { name, source, notes, notesAfter } = expression;
  if (depth >= MAX_NESTING && source?.children.some((child) => typeof child !== "string"))
    return `nested${constants.push(codeOf(expression, 0, constants))}`;
  const parts = argumentsOf(expression).map((item) => codeOf(item, depth + 1, constants));
  const code = name === "" ? group("[", parts, "]") : group(`${name}(`, parts, ")");
  return notes || notesAfter ? { ...code, notes: commentLines(notes), notesAfter: commentLines(notesAfter) } : code;
}

function writeImports(calls: readonly Call[], lines: string[]): void {
  for (const module of ["bulmakit", "bulmakit/html", "bulmakit/svg"] satisfies Module[]) {
    const names = [...new Set(calls.filter(({ name, from }) => from === module && name).map(({ name }) => name))];
    names.sort((a, b) => a.localeCompare(b, "en"));
    if (names.length > 0) write(group("{", names, "}"), "", ` from "${module}";`, lines, "import ");
  }
}

/** Prints a module whose default export is the expression. */
export function printModule(expression: Expression): string {
  const lines: string[] = [];
  const constants: Code[] = [];
  const code = codeOf(expression, 0, constants);
  writeImports(callsIn(expression), lines);
  for (const [index, constant] of [...constants, code].entries()) {
    lines.push("");
    write(constant, "", ";", lines, index < constants.length ? `const nested${index + 1} = ` : "export default ");
  }
  return `${lines.join("\n")}\n`;
}
