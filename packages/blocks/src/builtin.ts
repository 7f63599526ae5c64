import type { Feature, Plugin, Settings } from '@fencelight/fence';
import { annotations } from './annotations/index.js';
import { captions } from './captions/index.js';
import { extraMeta } from './extra-meta/index.js';
import { frames } from './frames/index.js';
import { groups } from './groups/index.js';
import { labels } from './labels/index.js';
import { languageLabels } from './language-labels/index.js';
import { lineAnchors } from './line-anchors/index.js';
import { titleComments } from './title-comments/index.js';

/** In the order that they run, each with the setting that turns it on. One without is always on. */
const BUILTIN: [Plugin, Feature?][] = [
  [groups, 'groups'],
  [titleComments, 'titleComments'],
  [frames, 'frames'],
  [languageLabels, 'languageLabels'],
  [annotations, 'annotations'],
  [labels],
  [lineAnchors, 'lineAnchors'],
  [extraMeta, 'extraMeta'],
  [captions],
];

export function builtinPlugins(settings: Settings): Plugin[] {
  return BUILTIN.flatMap(([plugin, feature]) => (!feature || settings[feature] ? plugin : []));
}
