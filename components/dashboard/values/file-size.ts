const MEGABYTE = 2 ** 20;

/** A number of bytes, as "1.5 MB". */
export function sizeText(bytes: number, locale = "en-US"): string {
  const [unit, amount] = bytes < MEGABYTE ? ["kilobyte", bytes / 1024] : ["megabyte", bytes / MEGABYTE];
  return (bytes > 0 ? Math.max(amount, 0.1) : 0).toLocaleString(locale, {
    style: "unit",
    unit,
    maximumFractionDigits: 1,
  });
}
