/** @jsxImportSource bulmakit */
import { Box, Button, Buttons, type Color, type Content, Icon, Tag, Title } from "bulmakit";
import { DataTable } from "bulmakit/dashboard";
import type { Meta, Story } from "bulmakit/storybook";
import { choice, COLORS } from "../controls.js";

const Note = ({ children }: { children?: Content }) => <p class="block">{children}</p>;

export default { title: "Basics/JSX", parameters: { about: ["createElement"] } } satisfies Meta;

/** What a component takes first is a named prop, such as a title's `size`. A function of props is a component too. */
export const Playground: Story<{ color?: Color; disabled: boolean }> = {
  args: { color: "link", disabled: false },
  argTypes: { color: choice(COLORS) },
  render: ({ color, disabled }) => (
    <Box>
      <Title size={3}>Orders</Title>
      <Note>Three are waiting.</Note>
      <Buttons>
        <Button is={color} disabled={disabled}>
          <Icon name="check" />
          Ship them
        </Button>
        {Button("From a call")}
      </Buttons>
    </Box>
  ),
};

/** A spec's options are props. */
export const Variants: Story = {
  name: "A spec as props",
  render: () => (
    <DataTable
      label="Orders"
      columns={[
        { key: "id", label: "Order", sortable: true },
        { key: "state", label: "State", cell: ({ state }) => <Tag>{state}</Tag> },
      ]}
      rows={[
        { id: 1, state: "Paid" },
        { id: 2, state: "Shipped" },
      ]}
    />
  ),
};
