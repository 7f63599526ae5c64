import type { Feature, Plugin, Settings } from '@fencelight/fence';
import { captions } from './captions/index.js';

/** In the order that they run, each with the setting that turns it on. One without is always on. */
const BUILTIN: [Plugin, Feature?][] = [[captions]];

export function builtinPlugins(settings: Settings): Plugin[] {
  return BUILTIN.flatMap(([plugin, feature]) => (!feature || settings[feature] ? plugin : []));
}
