// fencelight beside other highlighters, and inside Expressive Code.
import { join } from 'node:path';
import pluginFencelight from 'fencelight/expressive-code';
import rehypeFencelight from 'fencelight/rehype';
import remarkFencelight from 'fencelight/remark';
import { fromHtml } from 'hast-util-from-html';
import rehypeRaw from 'rehype-raw';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { beforeAll, describe, expect, test } from 'vitest';
import { install, root } from './support.ts';

const folder = join(root, 'test', 'sites', 'highlighters');
let others = {};
beforeAll(async () => {
  await install(folder);
  others = await import(join(folder, 'index.js'));
});

async function render(markdown, rehypePlugins, remarkPlugins = []) {
  const processor = unified().use(remarkParse).use(remarkPlugins).use(remarkRehype).use(rehypePlugins);
  return String(await processor.use(rehypeStringify).process(markdown));
}

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const textOf = (node) => (node.type === 'text' ? node.value : (node.children ?? []).map(textOf).join(''));
const presOf = (node) => (node.tagName === 'pre' ? [node] : (node.children ?? []).flatMap(presOf));
/** Some tools write a line as a `div`, with no line break. */
const shown = (html) => presOf(fromHtml(html)).map((pre) => textOf(pre).replaceAll('\n', ''));

describe.each([
  ['rehypeExpressiveCode', {}],
  ['rehypeShiki', { theme: 'nord', langs: ['md', 'js'] }],
  ['rehypePrettyCode', {}],
  ['rehypeHighlight', { detect: true }],
  ['rehypePrism', { ignoreMissing: true }],
])('with %s, no text is lost', (name, options) => {
  const blocks = [
    ['md', 'keep **this** too'],
    ['js title="a.js" {2}', 'a = 1;\nb("<&>");'],
    ['js collapse={2-3} "b"', 'a;\nb;\nc;\nd;'],
    ['js', 'plain = /x/;\nconst b = 2;'],
    ['text "two"', 'one two three'],
    ['', 'no language'],
  ];
  const markdown = blocks.map(([info, code]) => fence(info, code)).join('\n');
  test.each([
    ['before the rehype plugin', (other) => [[other, rehypeFencelight]]],
    ['after the rehype plugin', (other) => [[rehypeFencelight, other]]],
    ['after the rehype plugin and rehype-raw', (other) => [[rehypeFencelight, rehypeRaw, other]]],
    ['after the remark plugin', (other) => [[other], [remarkFencelight]]],
  ])('%s', async (_, plugins) => {
    const html = await render(markdown, ...plugins([others[name], options]));
    expect(shown(html)).toEqual(blocks.map(([, code]) => code.replaceAll('\n', '')));
    expect(html).not.toContain('<!--');
  });
});

describe('the plugin for Expressive Code', () => {
  async function inside(markdown, settings = {}, options = {}) {
    const found = [];
    const warnings = [];
    const plugins = [pluginFencelight({ onDiagnostic: ({ code }) => found.push(code), ...settings })];
    const all = {
      themes: ['github-dark', 'github-light'],
      logger: { warn: (text) => warnings.push(text) },
      ...options,
    };
    const html = await render(markdown, [[others.rehypeExpressiveCode, { ...all, plugins }]]);
    return { html: html.replace(/<(style|script)[^]*?<\/\1>/g, '').toLowerCase(), found, warnings };
  }

  test('gives the colours that Shiki does, in each theme', async () => {
    const markdown = fence('js', 'return');
    const shiki = await render(markdown, [[others.rehypeExpressiveCode, { themes: ['github-dark', 'github-light'] }]]);
    const [span] = /<span style="--0:[^>]*>return/.exec(shiki);
    expect((await inside(markdown, {}, { shiki: false })).html).toContain(span.toLowerCase());
  });

  test("keeps a token's contrast on a marked line", async () => {
    const colourIn = async (info) => /--0:#\w+/.exec((await inside(fence(info, '// a b'))).html)[0];
    expect(await colourIn('js ins={1}')).not.toBe(await colourIn('js'));
  });

  test('reads options with blanks in them, and shows the text that they make', async () => {
    const { html, found } = await inside(
      fence('text(filters=["gobble(n=2)"], stripall=False) title="a b"', '> one\n> two'),
    );
    expect([shown(html), found]).toEqual([['onetwo'], []]);
    expect(html).toContain('<span class="title">a b</span>');
  });

  test('leaves notations as they are written, and ANSI to Expressive Code', async () => {
    const { html } = await inside(fence('js', 'a; // [!code ++]') + fence('ansi', '\x1b[31mred\x1b[0m'));
    expect(shown(html)).toEqual(['a; // [!code ++]', 'red']);
  });

  test.each([true, false])('reports a language that nobody has, once (Shiki: %s)', async (shiki) => {
    const { found, warnings } = await inside(fence('pyhton', 'a') + fence('wenyan', '曰三'), {}, { shiki });
    expect(found).toEqual(Array(shiki ? 1 : 2).fill('unknown-language'));
    expect(warnings).toEqual([]);
  });

  test('fails under strict, and refuses a setting that it cannot honour', async () => {
    await expect(inside(fence('js(x=1)', 'a'), { strict: true })).rejects.toThrow('bad-option');
    expect(() => pluginFencelight({ lineNumbers: true })).toThrow('no setting "lineNumbers"');
  });
});
