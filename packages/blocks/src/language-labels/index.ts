import type { Plugin } from '@fencelight/fence';

/** Shows a block's language in its corner. */
export const languageLabels: Plugin = {
  name: 'languageLabels',
  tokens(fence) {
    if (fence.language !== 'text') fence.setData('badge', fence.language);
  },
};
