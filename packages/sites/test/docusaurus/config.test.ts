import { toHtml } from 'hast-util-to-html';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { describe, expect, test } from 'vitest';
import byDefault, * as entry from '../../src/docusaurus/index.js';

const { withFencelight } = entry;
const ours = expect.any(Function);
const added = { rehypePlugins: [ours] };

test('exports one function, under two names', () => {
  expect(Object.keys(entry).sort()).toEqual(['default', 'withFencelight']);
  expect(byDefault).toBe(withFencelight);
});

describe('presets', () => {
  test.each([
    'classic',
    '@docusaurus/preset-classic',
    '/site/node_modules/@docusaurus/preset-classic/lib/index.js',
    'C:\\site\\node_modules\\@docusaurus\\preset-classic\\lib\\index.js',
  ])('%s gets the plugin in docs, blog and pages', (name) => {
    for (const preset of [name, [name], [name, {}]]) {
      expect(withFencelight({ presets: [preset] }).presets).toEqual([
        [name, { docs: added, blog: added, pages: added }],
      ]);
    }
  });

  test("keep the site's options and plugins, and what is turned off", () => {
    const options = { docs: { path: 'a', rehypePlugins: ['own'] }, blog: false, theme: { customCss: 'a.css' } };
    const config = { presets: [false, null, ['classic', options]] };
    const before = structuredClone(config);
    expect(withFencelight(config).presets).toEqual([
      false,
      null,
      ['classic', { ...options, docs: { path: 'a', rehypePlugins: ['own', ours] }, pages: added }],
    ]);
    expect(config).toEqual(before);
  });

  test('of others get it only in the sections that they are given', () => {
    const presets = ['other', ['other', { docs: {}, api: {} }]];
    expect(withFencelight({ presets }).presets).toEqual(['other', ['other', { docs: added, api: {} }]]);
  });
});

describe('plugins', () => {
  test.each([
    'content-docs',
    '@docusaurus/plugin-content-blog',
    '/site/node_modules/@docusaurus/plugin-content-pages/lib/index.js',
    function pluginContentDocs() {},
  ])('%s gets the plugin', (module) => {
    expect(withFencelight({ plugins: [module, [module, { id: 'b' }]] }).plugins).toEqual([
      [module, added],
      [module, { id: 'b', ...added }],
      ours,
    ]);
  });

  test('of others get it only if they are given rehypePlugins', () => {
    const others = [false, 'sitemap', ['content-docs-extra', { a: 1 }], () => {}];
    const { plugins, themes } = withFencelight({ plugins: others, themes: [['own', { rehypePlugins: [] }]] });
    expect(plugins).toEqual([...others, ours]);
    expect(themes).toEqual([['own', added]]);
  });
});

test('takes a function, an async function and a promise', async () => {
  const config = { title: 'a', plugins: ['content-docs'] };
  const wrapped = { title: 'a', plugins: [['content-docs', added], ours] };
  expect(withFencelight(() => config)()).toEqual(wrapped);
  expect(await withFencelight(async () => config)()).toEqual(wrapped);
  expect(await withFencelight(Promise.resolve(config))).toEqual(wrapped);
});

test('throws at once for a mistake in the call', () => {
  expect(() => withFencelight(async () => ({}), { theme: 'monokay' })).toThrow('monokai');
  expect(() => withFencelight()).toThrow("Docusaurus's config first");
});

describe('themeConfig.prism', () => {
  async function render(markdown, prism) {
    const { plugins } = withFencelight({ plugins: ['content-docs'], themeConfig: { prism } });
    const asDocusaurus = () => (tree) =>
      visit(tree, 'code', (node) => {
        node.data = { hProperties: { metastring: node.meta } };
      });
    const processor = unified().use(remarkParse).use(asDocusaurus).use(remarkRehype).use(plugins[0][1].rehypePlugins);
    return toHtml(await processor.run(processor.parse(markdown), { path: 'a.md', value: markdown }));
  }

  test('gives the default language, where it is known', async () => {
    expect(await render('```\n1\n```', { defaultLanguage: 'ruby' })).toContain('data-language="ruby"');
    expect(await render('```\n1\n```', { defaultLanguage: 'only-in-prism' })).toContain('data-language="text"');
  });

  test("knows Prism's own names for languages", async () => {
    expect(await render('```markup\n<a>\n```', {})).toContain('data-language="html"');
  });

  test("acts on the site's own magic comments, where they are comments", async () => {
    const prism = { magicComments: [{ line: 'highlight-next-line' }, { className: 'bad', line: 'This will error' }] };
    expect(await render('```js\n// This will error\na();\n```', prism)).toContain('line bad');
    expect(await render('```js\n// highlight-next-line\nlog("This will error");\n```', prism)).toContain('line hll');
  });
});
