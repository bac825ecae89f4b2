/** Whether a file is one of those that an `accept` attribute names. A browser takes that only as a hint. */
export function isAccepted({ name, type }: File, accept: string): boolean {
  const wanted = accept.toLowerCase().match(/[^\s,]+/g) ?? ["*/*"];
  // Systems disagree on types: with Excel installed, a CSV file has Excel's. So the ending counts too.
  const ending = `/${name.toLowerCase().split(".").at(-1)}`;
  return wanted.some((one) =>
    one.startsWith(".")
      ? name.toLowerCase().endsWith(one)
      : one === "*/*" || one === type || one === type.replace(/\/.*/, "/*") || one.endsWith(ending),
  );
}
