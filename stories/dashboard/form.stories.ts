import { Button, is, provide, Words } from "bulmakit";
import { Form, type OptionSource } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";
import { ar } from "bulmakit/words/ar";
import { de } from "bulmakit/words/de";
import { es } from "bulmakit/words/es";
import { fr } from "bulmakit/words/fr";
import { ja } from "bulmakit/words/ja";
import { pt } from "bulmakit/words/pt";
import { zh } from "bulmakit/words/zh";
import * as z from "zod";

const LANGUAGES = { ar, de, es, fr, ja, pt, zh };

export default { title: "Dashboard/Forms/Form" } satisfies Meta;

export const Playground: Story<{
  /** The value of the field `name`. */
  name: string;
  /** Shows it as it comes back with errors. */
  failed: boolean;
}> = {
  args: { name: "Desk lamp", failed: false },
  render: ({ name, failed }) =>
    Form(
      {
        schema: z.object({ name: z.string(), price: z.number() }),
        fields: {
          name: { label: "Name", required: true },
          price: { label: "Price", type: "number", help: "In euros." },
        },
        values: { name },
        errors: failed ? { price: "Enter a number." } : {},
      },
      Button(is("link"), { type: "submit" }, "Save"),
    ),
};

export const Variants: Story = {
  render: () =>
    Form({
      schema: z.record(z.string(), z.unknown()),
      fields: {
        name: { label: "Text", required: true, half: true },
        day: { label: "Date", type: "date", half: true },
        size: { label: "Select", type: "select", options: ["S", "M", "L"], half: true },
        city: { label: "Searchable", type: "searchable", options: ["Lisbon", "Oslo", "Zürich"], half: true },
        plan: { label: "Radios", type: "radios", options: { free: "Free", paid: "Paid" }, half: true },
        days: { label: "Checkboxes", type: "checkboxes", options: ["Mon", "Tue"], half: true },
        stay: { label: "Date range", type: "date-range", half: true },
        tags: { label: "Tags", type: "tags", half: true },
        note: { label: "Textarea", type: "textarea" },
        photo: { label: "File", type: "file" },
        terms: { label: "Checkbox", type: "checkbox", half: true },
        news: { label: "Switch", type: "switch", half: true },
      },
      values: { day: "2030-01-31", plan: "paid", tags: ["new", "sale"], news: true },
      errors: { name: "This is required.", stay: "The end is before the start.", days: "Choose a day." },
    }),
};

export const ExactValues: Story = {
  render: () =>
    Form({
      schema: z.record(z.string(), z.unknown()),
      locale: "de-DE",
      timeZone: "America/New_York",
      fields: {
        id: { label: "Hidden", type: "hidden" },
        rate: { label: "Decimal", type: "decimal", half: true },
        price: { label: "Money", type: "money", currency: "EUR", half: true },
        sent: { label: "Date and time", type: "datetime", half: true },
        paid: { label: "Three states", type: "three-state", half: true },
        settings: { label: "JSON", type: "json" },
      },
      values: {
        id: 7,
        rate: "0.123456789012345678",
        price: 0.99,
        sent: "2030-01-31T14:30Z",
        paid: null,
        settings: { retries: 3 },
      },
    }),
};

export const SectionsAndMoreKinds: Story = {
  render: () =>
    Form(
      {
        schema: z.record(z.string(), z.unknown()),
        fields: {
          kind: { label: "Segmented", type: "segmented", options: ["Online", "In person"], required: true, half: true },
          opens: { label: "Time", type: "time", half: true },
          rooms: {
            label: "Only in person",
            type: "searchable",
            multiple: true,
            options: ["Atrium", "Library", "Roof"],
            when: { kind: "In person" },
          },
          seats: { label: "Steppers", type: "number", steppers: true, attributes: { min: 0 }, half: true },
          color: { label: "Colour", type: "color", half: true },
          ages: { label: "Slider", type: "slider", range: true, min: 6, max: 99, required: true, half: true },
          volume: { label: "Optional slider", type: "slider", unit: "%", half: true },
          level: { label: "Rating", type: "rating", half: true },
          days: { label: "Calendar", type: "date-range", calendar: true, presets: true, half: true },
          slides: { label: "Files", type: "file", multiple: true },
          password: { label: "Password", type: "password", showable: true, half: true },
          code: { label: "One-time code", type: "one-time-code", half: true },
        },
        sections: [
          { label: "The event", help: "Guests see these.", fields: ["kind", "opens", "rooms", "seats", "color"] },
          { label: "The audience", fields: ["ages", "volume", "level", "days", "slides"] },
          { label: "Confirm", fields: ["password", "code"] },
        ],
        values: {
          kind: "In person",
          opens: "18:30",
          rooms: ["Atrium"],
          seats: 40,
          color: "#2f9e73",
          ages: { from: 18, to: 65 },
          level: 3,
        },
      },
      Button(is("link"), "Save"),
    ),
};

const PRODUCTS = ["Desk lamp", "Linen apron", "Stoneware mug"].map((label, value) => ({ value, label }));

const products: OptionSource = {
  search: (text) => PRODUCTS.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase())),
  find: (values) => PRODUCTS.filter(({ value }) => values.includes(`${value}`)),
};

export const RowsAndPickers: Story = {
  render: () =>
    Form(
      {
        schema: z.object({
          address: z.object({ street: z.string(), city: z.string() }),
          lines: z.array(z.object({ product: z.number(), count: z.number(), price: z.string() })),
        }),
        fields: {
          "address.street": { label: "Street", half: true },
          "address.city": { label: "City", half: true },
          lines: {
            label: "Lines",
            type: "rows",
            fields: {
              product: { label: "Product", type: "picker", source: products },
              count: { label: "Count", type: "number", half: true },
              price: { label: "Price", type: "money", currency: "EUR", half: true },
            },
          },
        },
        values: {
          address: { street: "Harbour Road 1", city: "Oslo" },
          lines: [
            { product: 0, count: 2, price: "24.50" },
            { product: 2, count: 6, price: "9.00" },
          ],
        },
      },
      Button(is("link"), "Save"),
    ),
};

export const Translated: Story<{
  /** The language of the kit's own words. Default: English. */
  language: keyof typeof LANGUAGES;
}> = {
  args: { language: "de" },
  argTypes: { language: { control: "select", options: Object.keys(LANGUAGES) } },
  render: ({ language }) =>
    provide(
      Words,
      LANGUAGES[language],
      Form({
        schema: z.record(z.string(), z.unknown()),
        fields: { paid: { label: "Paid", type: "three-state" }, photo: { label: "Photo", type: "file" } },
      }),
    ),
};
