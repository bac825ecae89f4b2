import { mount } from "bulmakit/browser";
import { Quote } from "./pages/quote.js";

mount("#quote", Quote());
