// A small ticket desk with ordinary routes, for the tests of updating in place. A test steers it through `desk`.
import { Button, Menu, MenuLink, provide, renderAsync } from "bulmakit";
import * as kit from "bulmakit/dashboard";
import { a, form, input } from "bulmakit/html";
import { onTestFinished } from "vitest";
import * as z from "zod";
import { assetFiles } from "../../adapters/server/assets/asset-files.js";
import { HTMX, TestPage } from "./browser.js";
import { listen } from "./listen.js";

const PRIORITIES = ["Low", "Medium", "High"];

const EDIT = {
  schema: z.object({
    subject: z.string().min(3),
    note: z.string().optional(),
    people: z.array(z.string()).optional(),
    effort: z.number().optional(),
    files: z.array(z.file()).optional(),
  }),
  fields: {
    subject: { label: "Subject" },
    note: { label: "Note", type: "textarea" },
    people: { label: "People", type: "searchable", multiple: true, options: ["Sales", "Support"] },
    effort: { label: "Effort", type: "slider", min: 0, max: 10 },
    files: { label: "Files", type: "file", multiple: true },
  },
};

/** `compose(desk)` gives the content of the first page. */
export async function startDesk(compose) {
  const assets = new Map(assetFiles()).set("/htmx.js", { type: "text/javascript", read: () => HTMX });
  const tickets = Array.from({ length: 60 }, (_, at) => ({
    id: at + 1,
    subject: `Ticket ${at + 1}`,
    priority: PRIORITIES[at % 3],
    hours: 60 - at,
  }));
  const desk = {
    tickets,
    /** Each request for a page, as its method and address, and each form that was saved. */
    requests: [],
    saved: [],
    token: "first",
    /** May wait, and may answer in place of the routes by returning true. */
    before: async () => false,
    table: (options = {}, ...items) =>
      kit.DataTable(
        {
          label: "Tickets",
          pageSize: 5,
          inPlace: true,
          rowKey: "id",
          columns: [
            { key: "subject", label: "Subject", searchable: true, href: ({ id }) => `/tickets/${id}` },
            { key: "priority", label: "Priority", filter: PRIORITIES, sortable: true, sortBy: "options" },
            { key: "hours", label: "Hours", type: "number", sortable: true, filterBy: "range" },
          ],
          rows: tickets,
          ...options,
        },
        ...items,
      ),
  };
  const menu = Menu(MenuLink("/", "All"), MenuLink("/?priority=High", "Urgent")).prepare();
  const shell = (...content) => kit.Shell(kit.Sidebar(menu), ...content);

  async function route(request, response) {
    const [, section, id, action] = request.url.split("?")[0].split("/");
    const ticket = tickets[id - 1];
    if (section === "") return [200, shell(compose(desk), desk.toast && kit.Toast(desk.toast))];
    if (section === "sign-in") return [200, form({ method: "post" }, input({ type: "password", name: "password" }))];
    if (section in (desk.pages ?? {})) return desk.pages[section](request, response);
    if (!ticket) return [404, shell(kit.PageHeader("Not found"))];
    const edit = a({ id: "edit", href: `${id}/edit` }, "Edit");
    if (!action) return [200, shell(kit.PageHeader(ticket.subject, edit), desk.table({ prefix: "r-" }))];
    const page = (state) =>
      shell(
        kit.PageHeader(`Edit ${id}`),
        kit.Form({ ...EDIT, ...state }, Button("Save")),
        a({ id: "cancel", href: "/" }, "Cancel"),
      );
    if (request.method === "GET") return [200, page({ values: ticket })];
    const posted = await kit.readPost(request);
    if (posted.getAll("_csrf")[0] !== desk.token) return [403, shell(kit.PageHeader("Wrong token"))];
    const result = await kit.readForm(EDIT, request);
    if (!result.ok) return [422, page(result)];
    desk.saved.push(result.value);
    [ticket.subject, desk.toast] = [result.value.subject, "Saved."];
    response.writeHead(303, { location: "/" }).end();
  }

  const server = await listen(async (request, response) => {
    const asset = assets.get(request.url.replace(/^\/assets\//, ""));
    response.setHeader("content-security-policy", "default-src 'self'; img-src 'self' data:");
    if (asset) return response.writeHead(200, { "content-type": asset.type }).end(await asset.read());
    if (request.url === "/favicon.ico") return response.writeHead(204).end();
    desk.requests.push(`${request.method} ${request.url}`);
    if (await desk.before(request, response)) return;
    const [status, content] = (await route(request, response)) ?? [];
    if (!status) return;
    const page = provide(kit.HiddenFields, { _csrf: desk.token }, TestPage(content));
    const nonce = desk.usesNonces ? `answer${desk.requests.length}` : undefined;
    if (nonce) response.setHeader("content-security-policy", `script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`);
    const html = await renderAsync(page, { url: request.url, nonce });
    response.writeHead(status, { "content-type": "text/html; charset=utf-8" }).end(html);
  });
  onTestFinished(server.close);
  return Object.assign(desk, { origin: server.origin });
}

/** Holds back the answers to the requests that match, until the function that it gives is called. */
export function holdBack(desk, pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  desk.before = async ({ method, url }) => void (pattern.test(`${method} ${url}`) && (await released));
  return release;
}

/** Sends every request to the page for signing in. */
export function endSession(desk, location = "/sign-in") {
  desk.before = async ({ url }, response) => url !== location && response.writeHead(303, { location }).end();
}
