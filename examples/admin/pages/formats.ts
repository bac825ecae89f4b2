export const money = (euros: number) => euros.toLocaleString("en-US", { style: "currency", currency: "EUR" });
