/** Calls the app's hook for errors, or else logs. A hook that fails is logged, and takes nothing else down. */
export function callHook<Fault, Rest extends unknown[]>(
  hook: ((error: Fault, ...rest: Rest) => unknown) | undefined,
  error: Fault,
  ...rest: Rest
): void {
  if (!hook) return console.error(error);
  new Promise((resolve) => resolve(hook(error, ...rest))).catch((failure: unknown) => console.error(error, failure));
}
