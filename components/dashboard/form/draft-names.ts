// What the server and the script agree on about drafts.

/** The intent of a post that only asks to be shown again. */
export const RESTORE = "restore";

/** The cookie that says that a post to this path was not saved. */
export const unsavedName = (path: string) => `bk-unsaved${encodeURIComponent(path)}`;

/** The inputs that name the files of a field that were chosen and not saved. A page cannot put them back. */
export const lostFilesName = (name: string) => `bk-files.${name}`;
