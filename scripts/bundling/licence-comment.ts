import { readFileSync } from "node:fs";
import { inProject } from "../entry-points.js";

/** A package's licence, in the kind of comment that bundlers and minifiers keep. */
export function licenceComment(name: string, file: string): string {
  const licence = readFileSync(inProject(`node_modules/${name}/${file}`), "utf8").trim();
  return `/*! This file holds a copy of ${name}, under this licence:\n\n${licence}\n*/`;
}
