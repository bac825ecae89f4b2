import { delegate } from "../assets/delegate.client.js";

delegate("click", "[data-bk-dismiss]", (button) => button.closest(".notification, .message, .tag")?.remove());
