export const EUROS = { style: "currency", currency: "EUR" } as const;

export const money = (euros: number) => euros.toLocaleString("en-US", EUROS);

export function day(iso: string, options: Intl.DateTimeFormatOptions = { dateStyle: "medium" }): string {
  return new Date(iso).toLocaleDateString("en-US", { ...options, timeZone: "UTC" });
}

export const count = (n: number, noun: string) => `${n.toLocaleString("en-US")} ${noun}${n === 1 ? "" : "s"}`;
