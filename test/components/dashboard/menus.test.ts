import {
  Icon,
  Menu,
  MenuItem,
  MenuLabel,
  MenuLink,
  MenuList,
  prepare,
  prepareByKey,
  provide,
  render,
  renderAsync,
  TabLink,
  Tabs,
  when,
  Words,
} from "bulmakit";
import { Badge, MenuGroup, Sidebar } from "bulmakit/dashboard";
import { describe, expect, it } from "vitest";

const currentIn = (html) => [...html.matchAll(/aria-current="page" href="(.*?)"/g)].map(([, href]) => href);

describe("the current link", () => {
  const shared = Menu(MenuLink("/settings", "Settings"));
  const menuFor = prepareByKey(() => Menu(MenuLink("/settings/staff", "Staff")));

  it.each([
    ["as they are", () => Sidebar(shared, menuFor())],
    ["prepared", () => Sidebar(shared.prepare(), menuFor()).prepare()],
    ["from a function and a promise", () => Sidebar(() => shared, Promise.resolve(menuFor()))],
  ])("is one among a sidebar's menus, %s", async (_, sidebar) => {
    for (const url of ["/settings/staff", "/settings"])
      expect(currentIn(await renderAsync(sidebar(), { url }))).toEqual([url]);
  });

  it("is apart for tabs in a sidebar, and for menus outside one", () => {
    const options = { url: "/settings/staff" };
    for (const content of [Sidebar(Tabs(TabLink("/settings", "Settings")), menuFor()), [shared, menuFor()]])
      expect(currentIn(render(content, options))).toEqual(["/settings", "/settings/staff"]);
  });

  it.each([
    [["/s#a", "/s#b"], "/s", []],
    [["/s#a", "/s"], "/s", ["/s"]],
    [["/s", "/s#a", "/s#b"], "/s#b", ["/s#b"]],
  ])("among %j at %s is %j", (links, url, current) => {
    expect(currentIn(render(Menu(links.map((href) => MenuLink(href, "Link"))), { url }))).toEqual(current);
  });
});

describe("a menu whose links are left out", () => {
  const [home, link] = [MenuLink("/", "Home"), MenuLink("/users", "Users")];
  const SHAPES = {
    "a label": (links) => ["Admin", links],
    "a label and a list": (links) => [MenuLabel("Admin"), MenuList(links)],
    "a group": (links) => MenuGroup(Icon("gear"), "Admin", Badge(2), links),
    "a group whose label is a function": (links) => MenuGroup(() => "Admin", links),
    "a group in a group, under a label": (links) => ["Admin", MenuGroup("People", MenuGroup("Staff", links))],
  };

  it.each(Object.keys(SHAPES))("has nothing in place of %s", async (name) => {
    const menu = (links) => Menu(home, SHAPES[name](links), "Help", home);
    const without = render(Menu(home, "Help", home));
    for (const none of [when(false, link), [], () => null, async () => []]) {
      expect(await renderAsync(menu(none))).toBe(without);
      expect(await renderAsync(prepare(menu(none)))).toBe(without);
    }
    for (const some of [() => link, async () => [link]]) expect(await renderAsync(menu(some))).toBe(render(menu(link)));
  });

  it("keeps a group of rows that are no links, or whose links it cannot see", () => {
    for (const row of [MenuItem({ type: "button" }, "Users"), provide(Words, {}, link)])
      expect(render(Menu(MenuGroup("Admin", row)))).toMatch(/Admin.*<\/summary><ul class="menu-list"><li>.*Users/);
  });
});
