import { Field, is } from "bulmakit";
import { SearchableSelect } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";

const CITIES = ["Amsterdam", "Kraków", "Lisbon", "Oslo", "São Paulo", "Zürich"];

export default { title: "Dashboard/Controls/SearchableSelect" } satisfies Meta;

export const Playground: Story<{ value: string; fullwidth: boolean }> = {
  args: { value: "Oslo", fullwidth: false },
  argTypes: { value: { control: "select", options: CITIES } },
  render: ({ value, fullwidth }) =>
    Field("City", SearchableSelect(is(fullwidth && "fullwidth"), { name: "city", value }, CITIES)),
};

export const Variants: Story = {
  render: () => [
    Field("Full width", SearchableSelect(is("fullwidth"), CITIES)),
    Field("Several", SearchableSelect({ name: "cities", multiple: true, value: ["Lisbon", "Oslo"] }, CITIES)),
    Field("Several, disabled", SearchableSelect({ multiple: true, value: ["Oslo"], disabled: true }, CITIES)),
    Field("Disabled", SearchableSelect({ disabled: true }, CITIES)),
  ],
};
