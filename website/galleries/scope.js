/** Selects the blocks inside an element of a class, with the weight to hide the site's own theme in dark mode too. */
export const blocksIn = (name) => `${`.${name}`.repeat(3)} .highlight`;
