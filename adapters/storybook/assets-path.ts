/** Where the preset serves the kit's assets. It is relative, since a built Storybook can be hosted in any folder. */
export const ASSETS_PATH = "bulmakit-assets";
