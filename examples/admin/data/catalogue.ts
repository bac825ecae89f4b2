/** Each product's price in euros. */
export const PRODUCTS = {
  "Desk lamp": 48,
  "Linen apron": 27,
  "Cast-iron pan": 64.9,
  "Salt & pepper mills": 31.5,
  "Oak chopping board": 39,
  "Stoneware mug": 14.5,
  "Wool blanket": 89,
  "Pour-over kettle": 54,
};

export const STATUSES = { open: "Open", paid: "Paid", shipped: "Shipped", refunded: "Refunded" };
export const COUNTRIES = ["Austria", "Denmark", "France", "Germany", "Ireland", "Netherlands", "Portugal", "Spain"];

export type Status = keyof typeof STATUSES;
export const STATUS_COLORS = { open: "warning", paid: "link", shipped: "success", refunded: "danger" } as const;
