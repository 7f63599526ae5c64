import type { Plugin } from '@fencelight/fence';
import { hostClasses } from './host-classes.js';
import { type MagicComment, magicComments } from './magic-comments.js';

/** What Docusaurus's blocks do on this site. It is plain data, since the page gets it too. */
export interface HostFeatures {
  readonly magicComments: readonly MagicComment[];
  readonly siteLook: boolean;
}

export function hostPlugins(features: HostFeatures): Plugin[] {
  return [magicComments(features.magicComments), ...(features.siteLook ? [hostClasses] : [])];
}
