/** Thrown by a hook or an action, it undoes the write, and shows its message: beside the field, if it names one. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }
}

/** Why a write was undone, by the names of the form's controls. A message under "" is about the whole. */
export class Rejection extends Error {
  constructor(
    readonly messages: ReadonlyMap<string, string>,
    readonly status: 403 | 409 | 422 | 500 = 422,
  ) {
    super([...messages.values()].join(" "));
  }
}

/** A unique value that another row has. Among a record's rows, that row may be about to give it up. */
export class Collision extends Rejection {}

/** A read that the database stopped, or whose turn did not come. */
export class ReadTimeout extends Error {
  override readonly name = "ReadTimeout";
}

/** The rejection that an error stands for, if it does. */
export function rejectionOf(error: unknown): Rejection | undefined {
  if (error instanceof Refusal) return new Rejection(new Map([[error.field ?? "", error.message]]));
  return error instanceof Rejection ? error : undefined;
}

/** Ends a request with the page for this status. */
export function stop(status: 400 | 403 | 404 | 405 | 409): never {
  throw Object.assign(new Error(`The request was refused with ${status}.`), { status });
}

/** The status of an error that is the visitor's doing. */
export function visitorStatus(error: unknown): number | undefined {
  const { status } = Object(error) as { status?: unknown };
  return typeof status === "number" && status >= 400 && status < 500 ? status : undefined;
}
