import { Highlighter, type Kit } from '@fencelight/fence';
import { GrowingTree } from '../growing/tree.js';
import { bySettings } from './by-settings.js';
import type { Drawers } from './live.js';

/** Drawers that take every setting, and lex only what is new. */
export const growingDrawers = (kit: Kit): Drawers =>
  bySettings((settings) => {
    const highlighter = new Highlighter(kit, settings);
    return () => new GrowingTree(highlighter);
  });
