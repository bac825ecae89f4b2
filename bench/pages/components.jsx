// The page of `fromComponents`, in JSX.
import { Box, Button, Column, Columns, Menu, MenuLink, Table, TableHead, TableRow, Tag, Title } from "bulmakit";

const HEADINGS = ["Order", "Customer", "Status", "Total", "Actions"];

export function Page({ groups, stats, orders }) {
  return (
    <Columns>
      <Column is="2">
        <Menu>
          {groups.map(({ label, links }) => [
            label,
            links.map(({ href, text }) => <MenuLink href={href}>{text}</MenuLink>),
          ])}
        </Menu>
      </Column>
      <Column>
        <Columns>
          {stats.map(({ label, value }) => (
            <Box>
              <p>{label}</p>
              <Title size={3}>{value}</Title>
            </Box>
          ))}
        </Columns>
        <Table is="fullwidth">
          <TableHead>{HEADINGS}</TableHead>
          {orders.map((o) => (
            <TableRow>
              {o.id}
              <a href={`/orders/${o.id}`}>{o.customer}</a>
              <Tag is={o.tone}>{o.status}</Tag>
              <td has="text-right">{o.total}</td>
              <Button is="small" name="edit" value={o.id}>
                Edit
              </Button>
            </TableRow>
          ))}
        </Table>
      </Column>
    </Columns>
  );
}
