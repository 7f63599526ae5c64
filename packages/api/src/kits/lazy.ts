import { builtinPlugins } from '@fencelight/blocks/builtin';
import { builtinFilters, Registry } from '@fencelight/core';
import type { Kit } from '@fencelight/fence';
import { lazyLanguages } from '@fencelight/languages/lazy';
import { getThemeByName } from '@fencelight/themes';

/** What `fencelight/lazy` carries: every filter and theme, and the names of the languages. */
export const lazyKit: Kit = {
  registry: Registry.of(lazyLanguages, builtinFilters).share(),
  getTheme: getThemeByName,
  getPlugins: builtinPlugins,
};
