/** What a visitor can turn on, in the order that the plugins run. Each is safe with a stranger's text. */
export const SETTINGS = [
  'groups',
  'titleComments',
  'frames',
  'languageLabels',
  'annotations',
  'lineAnchors',
  'extraMeta',
  'lineNumbers',
  'notations',
  'inlineCode',
  'inlineTokens',
  'wordPatterns',
];

/** As in the manual, so that its examples look the same here. */
export const DEFAULT_SETTINGS = SETTINGS.filter((name) => !['languageLabels', 'lineNumbers'].includes(name));
