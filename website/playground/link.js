// The playground's state as a link. It stands after the `#`, so no server sees it.

/** The most characters after the `#`. Nothing is compressed, so the text is no longer than this either. */
export const MAX_LINK = 32_000;

/** `state` may have `markdown`, `theme`, and `settings`, the names of those that are on. */
export const toHash = (state) => `#${new URLSearchParams(state)}`;

/** What a link says of the state. Anyone can write a link, so the caller must check each name. */
export function fromHash(hash) {
  const { markdown, theme, settings } = Object.fromEntries(new URLSearchParams(hash.slice(1)));
  return { markdown, theme, settings: settings?.split(',') };
}
