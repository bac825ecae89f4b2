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
export { Menu, MenuLabel, MenuLink, MenuList } from "./menu.js";
