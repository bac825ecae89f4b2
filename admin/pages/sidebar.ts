import { Brand, MenuGroup, Sidebar } from "../../components/dashboard/index.js";
import { Icon, Menu, MenuLink } from "../../components/index.js";
import type { Content } from "../../core/index.js";
import { groupBy } from "../database/catalogue.js";
import { SCREENFUL } from "../database/labels.js";
import type { Resource } from "../model/resource.js";
import { addressOf } from "../records/addresses.js";
import { type RequestContext, say } from "../records/context.js";
import { canRead, isMet } from "../records/gate.js";

/** The resources that have a place in this user's menu. */
export function listedResources(context: RequestContext): Resource[] {
  const { resources } = context.app;
  const owned = new Set(resources.flatMap((one) => one.nested.flatMap(({ child }) => (child === one ? [] : child))));
  return resources.filter((one) => one.hasPages && (one.options.menu ?? !owned.has(one)) && canRead(context, one));
}

/** Groups come last. In a long menu, only that of the current page starts open. */
function resourceLinks(context: RequestContext): Content {
  const listed = listedResources(context);
  const isCurrent = (one: Resource) => `${context.url.pathname}/`.startsWith(`${addressOf(context, one)}/`);
  const grouped = groupBy(
    listed.filter(({ options }) => options.group),
    ({ options }) => options.group,
  );
  const loose = listed.filter(({ options }) => !options.group);
  return [
    loose.map((one) => MenuLink(addressOf(context, one), Icon(one.options.icon ?? "table"), one.label)),
    grouped.map((group) =>
      MenuGroup(
        { open: listed.length <= SCREENFUL || group.some(isCurrent) },
        Icon("folder"),
        group[0].options.group,
        group.map((one) => MenuLink(addressOf(context, one), one.label)),
      ),
    ),
  ];
}

/** The app's own pages that have a place in this user's menu. */
function listedPages(context: RequestContext) {
  return Object.entries(context.app.options.pages ?? {}).flatMap(([name, { label, icon = "file", can = true }]) =>
    label && isMet(can, context.user) ? { label, icon, href: addressOf(context, { name }) } : [],
  );
}

/** Every page that the admin's own menu leads to. */
export function menuPages(context: RequestContext): { label: string; href: string }[] {
  return [
    { label: say(context, "overview"), href: `${context.app.base}/` },
    ...listedResources(context).map((one) => ({ label: one.label, href: addressOf(context, one) })),
    ...listedPages(context).map(({ label, href }) => ({ label, href })),
  ];
}

export function sidebar(context: RequestContext): Content {
  const { app, user } = context;
  const { title = "Admin", menu, sidebar: given } = app.options;
  if (given) return Sidebar(given(user));
  const home = `${app.base}/`;
  return Sidebar(
    Brand(home, Icon("database"), title),
    Menu(
      MenuLink(home, Icon("chart-pie"), say(context, "overview")),
      resourceLinks(context),
      listedPages(context).map(({ href, icon, label }) => MenuLink(href, Icon(icon), label)),
      menu?.(user),
    ),
  );
}
