export const EUROS = { style: "currency", currency: "EUR" } as const;

export const money = (euros: number) => euros.toLocaleString("en-US", EUROS);

export function day(iso: string, options: Intl.DateTimeFormatOptions = { dateStyle: "medium" }): string {
  return new Date(iso).toLocaleDateString("en-US", { ...options, timeZone: "UTC" });
}
