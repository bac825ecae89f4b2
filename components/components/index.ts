export { Breadcrumb } from "./breadcrumb.js";
export {
  Card,
  CardContent,
  CardFooter,
  CardFooterItem,
  CardHeader,
  CardHeaderIcon,
  CardHeaderTitle,
  CardImage,
} from "./card.js";
export { Dropdown, DropdownContent, DropdownDivider, DropdownItem, DropdownMenu, DropdownTrigger } from "./dropdown.js";
export { Menu, MenuItem, MenuLabel, MenuLink, MenuList, withOneCurrentLink } from "./menu.js";
export { Message, MessageBody, MessageHeader } from "./message.js";
export {
  closesModal,
  Modal,
  ModalBackground,
  ModalCard,
  ModalCardBody,
  ModalCardFoot,
  ModalCardHead,
  ModalCardTitle,
  ModalClose,
  ModalContent,
  opensModal,
} from "./modal.js";
export {
  Navbar,
  NavbarBrand,
  NavbarBurger,
  NavbarContent,
  NavbarEnd,
  NavbarMenu,
  NavbarStart,
  NavbarTabs,
} from "./navbar.js";
export { NavbarDivider, NavbarDropdown, NavbarItem, NavbarLink } from "./navbar-item.js";
export {
  Pagination,
  PaginationEllipsis,
  PaginationLink,
  PaginationList,
  PaginationNext,
  PaginationPrevious,
} from "./pagination.js";
export { Panel, PanelBlock, PanelHeading, PanelIcon, PanelList, PanelTabs } from "./panel.js";
export { TabLink, TabList, TabPanel, Tabs } from "./tabs.js";
