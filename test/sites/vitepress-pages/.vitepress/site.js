// The config of a site that has not heard of fencelight.
import { transformerNotationWordHighlight } from '@shikijs/transformers';
import { transformerTwoslash } from '@shikijs/vitepress-twoslash';
import { groupIconMdPlugin, groupIconVitePlugin } from 'vitepress-plugin-group-icons';

const limitHeight = {
  pre(node) {
    if (this.options.meta.__raw.includes('short')) node.properties.style += '; max-height: 70px';
  },
  postprocess: (html) => html.replace(/^<pre/, '<pre data-seen'),
};

export default {
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  themeConfig: { search: { provider: 'local' } },
  markdown: {
    codeTransformers: [
      transformerTwoslash({ twoslashOptions: { compilerOptions: { lib: ['lib.es5.d.ts'], types: [] } } }),
      transformerNotationWordHighlight(),
      limitHeight,
    ],
    languages: [{ name: 'recipe', scopeName: 'source.recipe', patterns: [{ match: 'stir', name: 'keyword' }] }],
    config: (md) => md.use(groupIconMdPlugin),
  },
  vite: { plugins: [groupIconVitePlugin()] },
};
