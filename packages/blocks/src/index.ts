// The built-in plugins, for the /core entries, which carry none.

export { annotations } from './annotations/index.js';
export { captions } from './captions/index.js';
export { extraMeta } from './extra-meta/index.js';
export { frames } from './frames/index.js';
export { groups } from './groups/index.js';
export { labels } from './labels/index.js';
export { languageLabels } from './language-labels/index.js';
export { lineAnchors } from './line-anchors/index.js';
export { titleComments } from './title-comments/index.js';
