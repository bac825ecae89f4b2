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
export { Menu, MenuLabel, MenuLink, MenuList } from "./menu.js";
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
