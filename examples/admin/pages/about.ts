import { Accordion, AccordionItem, PageHeader } from "bulmakit/dashboard";
import { code } from "bulmakit/html";

export const About = () => [
  PageHeader("About this app", "A shop's back office, built with bulmakit."),
  Accordion(
    AccordionItem(
      "Is the data real?",
      { open: true },
      "No. The businesses and their orders are generated when the app first starts.",
    ),
    AccordionItem(
      "Are my changes kept?",
      "Until the app stops. To keep them, start it with ",
      code("DATABASE=shop.db"),
      ".",
    ),
    AccordionItem(
      "Who can see it?",
      "Only this computer. The app has no sign-in, so add one before you put a copy on a network.",
    ),
  ),
];
