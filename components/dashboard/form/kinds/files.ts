import type { Scope } from "../../../../core/index.js";
import { FileInput } from "../../../index.js";
import { Dropzone } from "../../controls/dropzone.js";
import { say } from "../../say.js";
import { sizeText } from "../../values/file-size.js";
import { isAccepted } from "../../values/file-type.js";
import { Locale } from "../../values/locale.js";
import type { SingleField } from "../form-spec.js";
import type { Posted } from "../parsed-body.js";
import type { ReadOptions } from "../read-body.js";
import { takesSeveral } from "./choices.js";
import type { FieldKind, FieldOf, Reading } from "./field-kind.js";

type FileField = FieldOf<"file"> & { maxBytes?: number; multiple?: boolean; maxFiles?: number; dropzone?: boolean };

/** The size of the largest file that a field takes. */
export function maxFileBytes(field: SingleField, options: ReadOptions): number {
  return (field as FileField).maxBytes ?? options.maxBytes ?? 10 * 2 ** 20;
}

/** How many files of that size there is room for. */
export function maxFiles(field: SingleField): number {
  return takesSeveral(field) ? ((field as FileField).maxFiles ?? 10) : 1;
}

export function filesIn(posted: Posted, name: string): File[] {
  return posted.getAll(name).filter((file): file is File => typeof file !== "string" && file.name !== "");
}

export function readFiles(files: File[], field: SingleField, options: ReadOptions): Reading {
  const limit = maxFileBytes(field, options);
  if (files.some(({ size }) => size > limit))
    return { error: (scope: Scope) => say("fileTooLarge", { size: sizeText(limit, scope.get(Locale).locale) })(scope) };
  const { multiple, dropzone, attributes } = field as FileField;
  // Without JavaScript, nothing else stands in for the dropzone's own check.
  const accept = (multiple || dropzone) && typeof attributes?.accept === "string" ? attributes.accept : "";
  if (!files.every((file) => isAccepted(file, accept))) return { error: say("wrongFileType") };
  const [first, second] = files;
  // With only the attribute `multiple`, there is no limit to their number, and a schema may be one for a single file.
  if (!multiple)
    return takesSeveral(field) && first ? { value: files, otherwise: second ? undefined : first } : { value: first };
  if (files.length > maxFiles(field)) return { error: say("tooManyFiles", { count: maxFiles(field) }) };
  return first ? { value: files } : { value: undefined, otherwise: [] };
}

/** A file is not among the texts, so `readForm` takes it from the post itself. */
export const FILE: FieldKind<FileField> = {
  write: () => [],
  read: () => ({ value: undefined }),
  control(_, field) {
    const { multiple, dropzone, maxBytes } = field;
    return multiple || dropzone ? Dropzone({ multiple, maxBytes, maxFiles: maxFiles(field) }) : FileInput();
  },
};
