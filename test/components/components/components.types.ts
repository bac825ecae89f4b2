import {
  Breadcrumb,
  Dropdown,
  has,
  is,
  Modal,
  Navbar,
  NavbarDropdown,
  Pagination,
  PaginationLink,
  TabList,
  TabPanel,
  Tabs,
} from "bulmakit";

Dropdown(is("hoverable", "right", "up", "active"));
Navbar(is("primary", "fixed-top-touch", "spaced"), has("shadow"));
NavbarDropdown(is("boxed", "hoverable"), has("dropdown-up"));
Breadcrumb(has("arrow-separator"));
Tabs(is("toggle-rounded"), TabList(is("center")), TabPanel("A", is("active")));
Pagination(1, 2, (page) => ({ href: `?page=${page}` }), is("rounded"));
Pagination(is("centered"), PaginationLink(is("current"), 1));

// @ts-expect-error A dropdown has no colour.
Dropdown(is("primary"));
// @ts-expect-error A modal has no size.
Modal(is("large"));
// @ts-expect-error The link function is missing.
Pagination(1, 2);
// @ts-expect-error Only tabs are boxed.
Pagination(1, 2, String, is("boxed"));
