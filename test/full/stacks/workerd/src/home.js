import { Document, Dropdown, Icon, PageTitle, Section } from "bulmakit";
import { a } from "bulmakit/html";

export const Home = (assets) =>
  Document(PageTitle("Home"), assets, Section(Icon("check"), Dropdown("Menu", a({ href: "/first" }, "First"))));
