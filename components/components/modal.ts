import {
  type Arrangement,
  asTag,
  type Child,
  component,
  type Content,
  type Context,
  copyOf,
  createContext,
  defaults,
  el,
  type Element,
  elementOf,
  matches,
  type Modifier,
  modifier,
  provide,
  type Scope,
  split,
  type TextValue,
  wrapRuns,
} from "../../core/index.js";
import { BEHAVIOUR } from "../assets/behaviour.js";
import { Delete } from "../elements/delete.js";
import type { ModifiersOf } from "../modifiers/modifiers.js";
import { word } from "../words/word.js";
import { chooseTag } from "./clickable.js";
import { nameBy } from "./split-label.js";

/** The id of the nearest dialog. */
const DialogId: Context<TextValue> = /* @__PURE__ */ createContext(undefined);

/**
 * Makes a button, anywhere on the page, open the modal with this id.
 * @example Button(opensModal("confirm"), "Delete")
 */
export function opensModal(id: TextValue): Modifier {
  if (!id || (typeof id === "string" && id.startsWith("#"))) {
    throw new TypeError(`opensModal() takes the id of a modal, with no "#", and got ${JSON.stringify(id)}.`);
  }
  return modifier((button) => chooseTag(button.with({ command: "show-modal", commandfor: id })));
}

/**
 * Makes a button close the modal that it is in. The button's `value` becomes the dialog's `returnValue`.
 * @example Button(closesModal(), "Cancel")
 */
export function closesModal(): Modifier {
  const commandfor = (scope: Scope) => scope.get(DialogId);
  return modifier((button) => {
    if (button.tag === "button") button.with(defaults({ type: "button", command: "close", commandfor }));
    button.with({ "data-bk-close": "" });
  });
}

/** The shade behind a modal. A click on it closes the modal. */
export const ModalBackground = /* @__PURE__ */ component<ModifiersOf<"modal-background">>("div.modal-background");

/** The centred column of a modal. */
export const ModalContent = /* @__PURE__ */ component<ModifiersOf<"modal-content">>("div.modal-content");

/** The cross in the corner of the screen that closes a modal. */
export const ModalClose = /* @__PURE__ */ component<ModifiersOf<"modal-close">, "button">(
  "button.modal-close",
  (children) => [closesModal(), defaults({ "aria-label": word("close") }), children],
);

/** The title of a modal card, which also names the dialog. */
export const ModalCardTitle = /* @__PURE__ */ component<ModifiersOf<"modal-card-title">, "p">("p.modal-card-title");

/** The head of a modal card. Its content becomes the title, and a close button follows. */
export const ModalCardHead = /* @__PURE__ */ component<ModifiersOf<"modal-card-head">, "header">(
  "header.modal-card-head",
);

/** The part of a modal card that scrolls. */
export const ModalCardBody = /* @__PURE__ */ component<ModifiersOf<"modal-card-body">, "section">(
  "section.modal-card-body",
);

/** The foot of a modal card. Buttons in it are spaced as a group. */
export const ModalCardFoot = /* @__PURE__ */ component<ModifiersOf<"modal-card-foot">, "footer">(
  "footer.modal-card-foot",
  (children) => {
    const isGroup = children.length > 1 && children.some((child) => matches(child, ".button"));
    return isGroup && !children.some((child) => matches(child, ".buttons")) ? el("div.buttons", children) : children;
  },
);

function isClosable(modal: Element): boolean {
  return modal.getAttribute("closedby") !== "none";
}

/** Fills a card's head, and names the dialog by its title. */
function fillHead(head: Element, self: Arrangement): Element {
  const [[given, ...others], crosses, rest] = split(head.children.splice(0), ModalCardTitle, Delete);
  const isText = rest.every((child) => !elementOf(child));
  const title = copyOf(given) ?? (rest.length > 0 && ModalCardTitle(!isText && asTag("div"), rest.splice(0)));
  if (title && self.root.tag === "dialog") nameBy(title, self.root, () => self.id.map((id) => `${id}-title`));
  if (crosses.length === 0 && isClosable(self.root)) crosses.push(Delete());
  const closers = crosses.map((cross) => copyOf(cross)?.with(closesModal(), self.part("close")));
  return head.with(title, others, rest, closers);
}

/** A card in its order, and whether it has a head. */
function fillCard(card: Element, self: Arrangement): [Content, boolean] {
  const kinds = [ModalCardHead, ModalCardTitle, ModalCardFoot] as const;
  const [heads, titles, feet, rest] = split(card.children, ...kinds);
  const head = copyOf(heads[0]) ?? (titles.length > 0 && ModalCardHead());
  const top = head && fillHead(head.with(titles), self);
  // The bare copy drops a ModalCard's own arrangement, which would put a second dialog around it.
  return [card._bare().with(top, heads.slice(1), wrapRuns(rest, ModalCardBody), feet), top !== false];
}

/**
 * A dialog over the page, with a background and a close button. Open it with `opensModal`, or render it open with
 * `is("active")`.
 * @example Modal({ id: "photo", "aria-label": "Photo" }, img({ src: "/photo.jpg", alt: "The harbour" }))
 * @key Tab, Shift+Tab: Goes round inside it.
 * @key Escape: Closes the top one, and returns the focus.
 */
export const Modal = /* @__PURE__ */ component<ModifiersOf<"modal">, "dialog">("dialog.modal", {
  parts: ["background", "content", "close"],
  requires: [BEHAVIOUR],
  arrange(children: Child[], self) {
    const { root } = self;
    const [backgrounds, crosses, [first, ...cards], rest] = split(children, ModalBackground, ModalClose, ".modal-card");
    const given = copyOf(first);
    const [card, hasHead] = given ? fillCard(given.with(self.part("content")), self) : [];
    if (!card && rest.length === 0) rest.push(ModalContent());
    if (crosses.length === 0 && !hasHead && isClosable(root)) crosses.push(ModalClose({ class: "is-large" }));
    const content = wrapRuns(rest, ModalContent) as Child[];
    const arranged = [
      (copyOf(backgrounds[0]) ?? ModalBackground()).with(self.part("background")),
      card,
      card ? content : content.map((column) => copyOf(column)?.with(self.part("content"))),
      cards,
      crosses.map((cross) => copyOf(cross)?.with(self.part("close"))),
    ];
    if (root.tag !== "dialog") return provide(DialogId, undefined, arranged);
    const id = (root.getAttribute("id") as TextValue) ?? self.id;
    return [{ id }, defaults({ open: root.hasClass("is-active") }), provide(DialogId, id, arranged)];
  },
});

/**
 * A modal with a head, a body and a foot. Loose children go to the body. Given to a `Modal`, it is only the card.
 * @example ModalCard({ id: "confirm" }, ModalCardHead("Delete?"), "This is final.", ModalCardFoot(yes, no))
 */
export const ModalCard = /* @__PURE__ */ component<ModifiersOf<"modal">, "dialog">(
  "div.modal-card",
  (children, self) => {
    const classes = self.root.removeClass("modal-card").getAttribute("class") as string | undefined;
    self.wrap((root) => Modal({ class: classes }, self.takeAttributes(), el(`${root.tag}.modal-card`, children)));
    return undefined;
  },
);
