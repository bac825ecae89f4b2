import { delegate, isFirstLoad } from "../../assets/delegate.client.js";

const PICTURE = ".bk-avatar > img[data-bk-initials]";

function showInitials(picture: HTMLElement): void {
  const avatar = picture.parentElement;
  const { bkInitials } = picture.dataset;
  if (avatar && avatar.dataset.bkInitials !== bkInitials) avatar.dataset.bkInitials = bkInitials;
}

/** For a picture that failed before this script ran, or whose mark a morph has taken away. */
function findFailed(): void {
  for (const picture of document.querySelectorAll<HTMLImageElement>(PICTURE)) {
    // A drawing with no size of its own can have no width either, but it decodes.
    if (picture.complete && picture.naturalWidth === 0) picture.decode().catch(() => showInitials(picture));
  }
}

delegate("error", PICTURE, showInitials, true);
delegate("load", PICTURE, (picture) => picture.parentElement?.removeAttribute("data-bk-initials"), true);

if (isFirstLoad) {
  const changes = { childList: true, subtree: true, attributeFilter: ["data-bk-initials"] };
  new MutationObserver(findFailed).observe(document, changes);
  findFailed();
}
