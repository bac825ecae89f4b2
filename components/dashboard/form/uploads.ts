/** A file that upload middleware has received. */
export interface Upload {
  field: string;
  name: string;
  type: string;
  /** Missing if the middleware has sent it elsewhere. */
  content: Uint8Array | Blob | null | undefined;
  isTruncated: boolean | undefined;
}

/** A file of multer, or of express-fileupload. */
interface Stored {
  mimetype?: string;
  truncated?: boolean;
  fieldname?: string;
  originalname?: string;
  buffer?: Uint8Array;
  path?: string;
  name?: string;
  data?: Uint8Array;
  tempFilePath?: string;
}

/** Asked of the runtime, since an import would keep the dashboard out of browser bundles. */
async function open(path: string): Promise<Blob | undefined> {
  const files = globalThis.process?.getBuiltinModule?.("node:fs");
  // Some storage engines give a web address as the path.
  return files?.existsSync(path) ? files.openAsBlob(path) : undefined;
}

/** Both read a file's name as Latin-1 unless told otherwise, and browsers send UTF-8. */
function asUtf8(name: string): string {
  if (/[^\0-\xff]/.test(name)) return name;
  const text = new TextDecoder().decode(Uint8Array.from(name, (letter) => letter.charCodeAt(0)));
  return text.includes("\ufffd") ? name : text;
}

async function uploadOf(key: string, file: Stored): Promise<Upload> {
  const path = file.tempFilePath || file.path;
  return {
    field: file.fieldname ?? key,
    name: asUtf8(file.originalname ?? file.name ?? key),
    type: file.mimetype ?? "",
    content: file.buffer ?? (path ? await open(path) : file.data),
    isTruncated: file.truncated,
  };
}

/** The files in a request's `file` and `files`. In Fastify those are methods, and the files are in the body. */
export function uploadsOf(request: object): Promise<Upload[]> {
  const { file, files } = request as { file?: unknown; files?: unknown };
  const groups = [["file", file], ...(typeof files === "object" ? Object.entries(files ?? {}) : [])];
  const uploads = (groups as [string, unknown][]).flatMap(([key, group]) =>
    typeof group === "object" && group !== null ? [group].flat().map((one: Stored) => uploadOf(key, one)) : [],
  );
  return Promise.all(uploads);
}
