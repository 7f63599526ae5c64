import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { withFencelight } from 'fencelight/vitepress';
import { defineConfig } from 'vitepress';
import { examples } from './markdown/examples.js';
import { links } from './markdown/links.js';
import { plainMarkdown, slugify } from './markdown/plain.js';
import { nav, sidebar } from './navigation.js';
import { root, routeOf, SOURCES } from './routes.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const others = readdirSync(root).filter((name) => !SOURCES.some((source) => source.split('/')[0] === name));

/** Vite's root is the repository, where it would scan the examples, and could not find VitePress's dependencies. */
const ownDependencies = {
  name: 'own-dependencies',
  apply: 'serve',
  enforce: 'post',
  config({ optimizeDeps }) {
    optimizeDeps.entries = ['website/playground/render.js'];
    optimizeDeps.include = optimizeDeps.include.filter((name) => !name.startsWith('vitepress >'));
  },
};

const config = defineConfig({
  title: 'fencelight',
  description: 'A fast syntax highlighter for Markdown, with lexer options for each fence.',
  srcDir: root,
  srcExclude: others.flatMap((name) => [name, `${name}/**`]),
  rewrites: routeOf,
  outDir: here('../dist'),
  metaChunk: true,
  head: [['link', { rel: 'icon', href: '/logo.svg', type: 'image/svg+xml' }]],
  markdown: {
    attrs: { disable: true },
    anchor: { slugify },
    config: (md) => md.use(plainMarkdown).use(links).use(examples),
  },
  vite: {
    configFile: false,
    plugins: [ownDependencies],
    publicDir: here('../public'),
    // The search index and the gallery of languages are large, and each is loaded only when it is asked for.
    build: { chunkSizeWarningLimit: 4000, reportCompressedSize: false },
  },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav,
    sidebar,
    outline: [2, 3],
    search: { provider: 'local' },
  },
});

export default withFencelight(config, {
  strict: true,
  frames: true,
  titleComments: true,
  lineAnchors: true,
  groups: true,
  annotations: true,
  inlineCode: true,
  inlineTokens: true,
  extraMeta: true,
  wordPatterns: 'linear',
});
