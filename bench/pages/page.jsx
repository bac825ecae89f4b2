// Compiled once for each JSX library. `safe` turns Kita's escaping on, and is removed for the others, which always escape.
export function Page({ url, groups, stats, orders }) {
  return (
    <div class="columns">
      <div class="column is-2">
        <aside class="menu">
          {groups.map(({ label, links }) => [
            <p class="menu-label" safe>
              {label}
            </p>,
            <ul class="menu-list">
              {links.map(({ href, text }) => (
                <li>
                  <a
                    class={href === url ? "is-active" : undefined}
                    aria-current={href === url ? "page" : undefined}
                    href={href}
                    safe
                  >
                    {text}
                  </a>
                </li>
              ))}
            </ul>,
          ])}
        </aside>
      </div>
      <div class="column">
        <div class="columns">
          {stats.map(({ label, value }) => (
            <div class="column">
              <div class="box">
                <p safe>{label}</p>
                <h3 class="title is-3" safe>
                  {value}
                </h3>
              </div>
            </div>
          ))}
        </div>
        <table class="table is-fullwidth">
          <thead>
            <tr>
              {["Order", "Customer", "Status", "Total", "Actions"].map((name) => (
                <th scope="col">{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {orders.map((o) => (
              <tr>
                <td>{o.id}</td>
                <td>
                  <a href={`/orders/${o.id}`} safe>
                    {o.customer}
                  </a>
                </td>
                <td>
                  <span class={`tag is-${o.tone}`} safe>
                    {o.status}
                  </span>
                </td>
                <td class="has-text-right" safe>
                  {o.total}
                </td>
                <td>
                  <button class="button is-small" name="edit" value={o.id} type="button">
                    Edit
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
