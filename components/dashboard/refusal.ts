/** An error that is the visitor's doing. It has a status, which `handler` and most frameworks answer with. */
export function refusal(status: number, message: string, cause?: unknown): Error {
  return Object.assign(new Error(message, { cause }), { status });
}
