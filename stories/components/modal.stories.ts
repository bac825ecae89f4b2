import {
  Box,
  Button,
  Buttons,
  closesModal,
  Field,
  Input,
  is,
  Label,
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
  withId,
} from "bulmakit";
import type { Meta, Story } from "bulmakit/storybook";

interface Args {
  title: string;
  text: string;
  /** Starts open, with `is("active")`. */
  active: boolean;
}

export default {
  title: "Components/Modal",
  parameters: { docs: { story: { inline: false, height: "24rem" } } },
} satisfies Meta;

export const Playground: Story<Args> = {
  args: { title: "Delete this order?", text: "This cannot be undone.", active: true },
  render: ({ title, text, active }) => [
    Button(opensModal("confirm"), "Delete"),
    ModalCard(
      { id: "confirm" },
      is(active && "active"),
      ModalCardHead(title),
      text,
      ModalCardFoot(Button(is("danger"), closesModal(), "Delete"), Button(closesModal(), "Cancel")),
    ),
  ],
};

export const Variants: Story = {
  render: () =>
    Buttons(
      withId((id) => [
        Button(opensModal(id), "Any content"),
        Modal({ id, "aria-label": "Note" }, Box("A box in a modal.")),
      ]),
      withId((id) => [
        Button(opensModal(id), "A card"),
        ModalCard(
          { id },
          ModalCardHead(ModalCardTitle("Rename")),
          ModalCardBody(Field(Label("Name"), Input({ autofocus: true }))),
          ModalCardFoot(Button(is("link"), closesModal(), "Save")),
        ),
      ]),
      withId((id) => [
        Button(opensModal(id), "Needs an answer"),
        ModalCard(
          { id, closedby: "none" },
          ModalCardHead("New terms"),
          "Escape and the background do not close this.",
          ModalCardFoot(Button(closesModal(), "Accept")),
        ),
      ]),
    ),
};

export const ExplicitParts: Story = {
  render: () =>
    Modal(
      is("active"),
      { "aria-label": "Note" },
      ModalBackground(),
      ModalContent(Box("A box in a modal.")),
      ModalClose(is("large")),
    ),
};
