import { render } from "bulmakit";
import { csvResponse } from "bulmakit/dashboard";
import { convert, html } from "bulmakit/markup";

export default {
  async fetch() {
    const csv = csvResponse({ label: "Rows", columns: [{ key: "name", label: "Name" }] }, [{ name: "a,b" }]);
    return Response.json([await csv.text(), render(html`<b>${"<"}</b>`), convert('<p class="box">')]);
  },
};
