/**
 * Where Bulma's own colours fail the contrast check. `docs/themes.md` tells users of the same list.
 * Nothing else is exempt.
 */
export const LOW_CONTRAST = [
  // A bright colour as text on the page's background.
  ".button.is-outlined",
  ".button.is-inverted",
  ...["primary", "link", "info", "success", "warning", "danger"].map((color) => `.has-text-${color}`),
  // Between 4 and 4.5 to 1.
  ".button.is-success.is-dark",
  ".button.is-warning.is-dark",
  ".button.is-static",
].join(", ");
