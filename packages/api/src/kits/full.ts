import { builtinPlugins } from '@fencelight/blocks/builtin';
import { builtinFilters, Registry } from '@fencelight/core';
import type { Kit } from '@fencelight/fence';
import { allLanguages } from '@fencelight/languages/all';
import { getThemeByName } from '@fencelight/themes';
import { adviseOnLongTail } from './long-tail.js';

/** What the full entries carry: every language, filter and theme. */
export const fullKit: Kit = {
  registry: Registry.of(allLanguages, builtinFilters, adviseOnLongTail).share(),
  getTheme: getThemeByName,
  getPlugins: builtinPlugins,
};
