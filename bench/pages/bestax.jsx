import {
  Box,
  Button,
  Column,
  Columns,
  Menu,
  Table,
  Tag,
  Tbody,
  Td,
  Th,
  Thead,
  Title,
  Tr,
} from "@allxsmith/bestax-bulma";

export function Page({ url, groups, stats, orders }) {
  return (
    <Columns>
      <Column size={2}>
        <Menu>
          {groups.map(({ label, links }) => [
            <Menu.Label>{label}</Menu.Label>,
            <Menu.List>
              {links.map(({ href, text }) => (
                <Menu.Item href={href} active={href === url} aria-current={href === url ? "page" : undefined}>
                  {text}
                </Menu.Item>
              ))}
            </Menu.List>,
          ])}
        </Menu>
      </Column>
      <Column>
        <Columns>
          {stats.map(({ label, value }) => (
            <Column>
              <Box>
                <p>{label}</p>
                <Title as="h3" size="3">
                  {value}
                </Title>
              </Box>
            </Column>
          ))}
        </Columns>
        <Table isFullwidth>
          <Thead>
            <Tr>
              {["Order", "Customer", "Status", "Total", "Actions"].map((name) => (
                <Th scope="col">{name}</Th>
              ))}
            </Tr>
          </Thead>
          <Tbody>
            {orders.map((o) => (
              <Tr>
                <Td>{o.id}</Td>
                <Td>
                  <a href={`/orders/${o.id}`}>{o.customer}</a>
                </Td>
                <Td>
                  <Tag color={o.tone}>{o.status}</Tag>
                </Td>
                <Td textAlign="right">{o.total}</Td>
                <Td>
                  <Button size="small" name="edit" value={o.id} type="button">
                    Edit
                  </Button>
                </Td>
              </Tr>
            ))}
          </Tbody>
        </Table>
      </Column>
    </Columns>
  );
}
