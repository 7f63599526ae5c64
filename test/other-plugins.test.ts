// The most used plugins of both ecosystems, before ours and after it.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { evaluateSync } from '@mdx-js/mdx';
import katex from '@vscode/markdown-it-katex';
import markdownItFencelight from 'fencelight/markdown-it';
import rehypeFencelight from 'fencelight/rehype';
import remarkFencelight from 'fencelight/remark';
import MarkdownIt from 'markdown-it';
import anchor from 'markdown-it-anchor';
import attrs from 'markdown-it-attrs';
import container from 'markdown-it-container';
import { full as emoji } from 'markdown-it-emoji';
import footnote from 'markdown-it-footnote';
import contents from 'markdown-it-table-of-contents';
import taskLists from 'markdown-it-task-lists';
import uml from 'markdown-it-textual-uml';
import * as runtime from 'react/jsx-runtime';
import { renderToStaticMarkup } from 'react-dom/server';
import Markdown from 'react-markdown';
import rehypeAutolinkHeadings from 'rehype-autolink-headings';
import rehypeExternalLinks from 'rehype-external-links';
import rehypeFormat from 'rehype-format';
import rehypeKatex from 'rehype-katex';
import rehypeRaw from 'rehype-raw';
import rehypeSanitize from 'rehype-sanitize';
import rehypeSlug from 'rehype-slug';
import remarkBreaks from 'remark-breaks';
import remarkCodeImport from 'remark-code-import';
import remarkDirective from 'remark-directive';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkHtml from 'remark-html';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import remarkSmartypants from 'remark-smartypants';
import remarkStringify from 'remark-stringify';
import remarkToc from 'remark-toc';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { all, fence, parseHtml, processor, renderers, textOf } from './support.js';

// Each plugin finds its syntax in the prose, and would find it in the code too.
const bait = `// "a" -- it's... :smile: :name[b] $c$ [^1] https://example.com ~~d~~ {.e}\n\n  let f = 1;`;
const block = fence('js title="a -- b" {3}', bait);
const page = `---\nk: v\n---\n\n# Title\n\n## Contents\n\n[[toc]]\n\n## Use {.big}

"Quoted" :smile: :name[b] $x$ [^1] ~~gone~~ [link](https://example.com) <b>raw</b>
next line

${block}
- [x] task
${block.trimEnd().replace(/^/gm, '  ')}
- other

::: note
${block}:::

${fence('math', 'x^2')}
${fence('mermaid', 'graph TD')}
${fence('plantuml', 'A -> B')}
[^1]: Note.
`;

const run = (remark, rehype, text = page) => String(processor(remark, rehype).processSync(text));
const withPlugins = (...plugins) => plugins.reduce((md, each) => md.use(...[each].flat()), new MarkdownIt());
const bothOrders = (theirs, ours) => [
  [theirs, ours],
  [ours, theirs],
];
const blocksOf = (html) =>
  all(parseHtml(html), '.highlight').filter((each) => !['text', 'plantuml'].includes(each.properties.dataLanguage));
const [wanted] = blocksOf(renderers.rehype(block));

/** The blocks are as they are without the other plugin, whose own work shows. */
function expectBoth(html, trace) {
  expect(blocksOf(html)).toEqual([wanted, wanted, wanted]);
  expect(html).toMatch(trace);
}

describe('unified', () => {
  test.each([
    ['remark-gfm', remarkGfm, '<del>gone</del>'],
    ['remark-frontmatter', remarkFrontmatter, /^<h1>/],
    ['remark-math', remarkMath, 'math-inline'],
    ['remark-directive', remarkDirective, '<div>b</div>'],
    ['remark-breaks', remarkBreaks, '<br>\nnext'],
    ['remark-smartypants', remarkSmartypants, '“Quoted”'],
    ['remark-toc', remarkToc, 'href="#use-big"'],
  ])('%s', (_, plugin, trace) => {
    for (const plugins of bothOrders(plugin, remarkFencelight)) expectBoth(run(plugins, []), trace);
    expectBoth(run([plugin], [rehypeFencelight]), trace);
  });

  test.each([
    ['rehype-raw', rehypeRaw, '<b>raw</b>'],
    ['rehype-slug', rehypeSlug, '<h1 id="title">'],
    ['rehype-autolink-headings', { plugins: [rehypeSlug, rehypeAutolinkHeadings] }, 'href="#title"'],
    ['rehype-external-links', rehypeExternalLinks, 'rel="nofollow"'],
    ['rehype-katex', rehypeKatex, 'katex-display'],
  ])('%s', (_, plugin, trace) => {
    for (const plugins of bothOrders(plugin, rehypeFencelight)) expectBoth(run([], plugins), trace);
    expectBoth(run([remarkFencelight], [plugin]), trace);
  });

  test('rehype-format leaves the code as it is', () => {
    for (const plugins of bothOrders(rehypeFormat, rehypeFencelight))
      expect(all(parseHtml(run([], plugins, block)), 'pre')).toEqual(all(wanted, 'pre'));
  });

  test('rehype-sanitize must come first, or it strips the classes', () => {
    expect(blocksOf(run([], [rehypeSanitize, rehypeFencelight], block))).toEqual([wanted]);
    expect(run([], [rehypeFencelight, rehypeSanitize], block)).not.toContain('class="kd"');
  });

  test('remark-html shows the blocks once its sanitizer is off', () => {
    const html = unified().use(remarkParse).use(remarkFencelight).use(remarkHtml, { sanitize: false });
    expectBoth(String(html.processSync(page)), '<h1>Title</h1>');
  });

  test('remark-code-import', () => {
    const rootDir = mkdtempSync(join(tmpdir(), 'fencelight-'));
    onTestFinished(() => rmSync(rootDir, { recursive: true }));
    writeFileSync(join(rootDir, 'a.js'), 'let a;\n');
    const file = { path: join(rootDir, 'a.md'), value: fence('js file=./a.js', '') };
    const expected = renderers.rehype(fence('js', 'let a;'));
    const imports = [remarkCodeImport, { rootDir }];
    for (const plugins of bothOrders(imports, remarkFencelight)) expect(run(plugins, [], file)).toBe(expected);
    expect(run([imports], [rehypeRaw, rehypeFencelight], file)).toBe(expected);
  });

  test('remark-stringify writes the same Markdown with the remark plugin as without', () => {
    const text = `${page}\n> ${'```'}py\n> a\n\n    indented\n\n1. tight\n   ~~~\n   b\n   ~~~\n   after \`map{:js}\`\n`;
    const write = (...plugins) =>
      String(unified().use(remarkParse).use(remarkGfm).use(plugins).use(remarkStringify).processSync(text));
    expect(write([remarkFencelight, { inlineCode: true }])).toBe(write());
  });

  describe.each([
    ['unified', (remarkPlugins, text) => run(remarkPlugins, [], text)],
    [
      'MDX',
      (remarkPlugins, text) => renderToStaticMarkup(evaluateSync(text, { ...runtime, remarkPlugins }).default({})),
    ],
    ['react-markdown', (remarkPlugins, children) => renderToStaticMarkup(Markdown({ remarkPlugins, children }))],
  ])('in %s, a later remark plugin', (_, render) => {
    const later = (change) => render([remarkFencelight, () => (tree) => visit(tree, 'code', change)], block);

    test('finds the fence', () => {
      const found = [];
      expect(blocksOf(later((node) => void found.push(node)))).toEqual([wanted]);
      expect(found).toMatchObject([{ lang: 'js', meta: 'title="a -- b" {3}', value: bait }]);
    });

    test('can change it', () => {
      const data = { hProperties: { className: ['wide'] } };
      const html = later((node) => void Object.assign(node, { lang: 'py', meta: null, value: 'pass', data }));
      expect(html).toContain('<code class="language-python wide"><span class="k">pass</span>');
    });

    test('can replace it', () => {
      expect(later((_, index, { children }) => void children.splice(index, 1, { type: 'thematicBreak' }))).toMatch(
        /^<hr\/?>$/,
      );
    });
  });

  test.each([
    fence('js {2}', '\na\nb'),
    fence('js {3}', '\n\n  a'),
    fence('js {2}', '\n \n>\na'),
    fence('js {2}', ' \na'),
    fence('js {2}', '\n'),
    fence('', '\na'),
    '> ~~~js {2}\n>\n> a\n> ~~~',
    '- ~~~js {2}\n\n  a',
    fence('js title="&hearts; &amp;lt; \\&lt; &#0; &#x110000; &nope;"', 'a'),
    fence('c&plus;&plus; title="&NotEqualTilde;"', 'a'),
  ])('rehype-raw changes nothing in %j', (text) => {
    expect(run([], [rehypeRaw, rehypeFencelight], text)).toBe(renderers.remark(text));
    expect(run([], [rehypeRaw, rehypeSanitize, rehypeFencelight], text)).toBe(renderers.remark(text));
  });
});

describe('markdown-it', () => {
  test.each([
    ['anchor', anchor, '<h1 id="title"'],
    ['attrs', attrs, '<h2 class="big">'],
    ['container', [container, 'note'], '<div class="note">'],
    ['emoji', emoji, '😄'],
    ['footnote', footnote, 'footnote-ref'],
    ['katex', [katex.default ?? katex, { enableFencedBlocks: true }], 'katex-display'],
    ['table-of-contents', contents, 'class="table-of-contents"'],
    ['task-lists', taskLists, 'type="checkbox"'],
    ['textual-uml', uml, /class="mermaid".*<img src="[^"]*plantuml/s],
  ])('%s', (_, plugin, trace) => {
    for (const plugins of bothOrders(plugin, markdownItFencelight))
      expectBoth(withPlugins(...plugins).render(page), trace);
  });

  test.each([
    ['js {.wide data-demo=one}', { className: ['language-javascript', 'wide'], dataDemo: 'one' }],
    ['{.js #a role=note data-on}', { className: ['language-javascript', 'js'], id: 'a', role: 'note', dataOn: '' }],
    ['php {startinline=true title="a{b}" linenos hl_lines="1"}', { className: ['language-php'] }],
    ['js ins={1}', { className: ['language-javascript'] }],
    ['{python}', { className: ['language-python'] }],
  ])('attrs gives the code what is not ours in %s', (info, properties) => {
    const [alone] = blocksOf(renderers['markdown-it'](fence(info, 'echo 1;')));
    all(alone, 'code')[0].properties = properties;
    for (const plugins of bothOrders(attrs, markdownItFencelight))
      expect(blocksOf(withPlugins(...plugins).render(fence(info, 'echo 1;')))).toEqual([alone]);
  });

  test.each([
    ['js-demo', (info) => info.replace('-demo', ''), 'js'],
    ['js-demo {1}', (info) => info.replace('-demo', ''), 'js {1}'],
    ['js', (info) => `${info} {1}`, 'js {1}'],
    ['js {1}', (info) => `${info} title="a"`, 'js {1} title="a"'],
    ['js {1}', (info) => info.replace('js', 'jsx'), 'jsx {1}'],
    ['js title="a"', () => 'js', 'js'],
  ])('a plugin may rewrite %s', (written, change, meant) => {
    const rule = ({ tokens }) => void Object.assign(tokens[0], { info: change(tokens[0].info) });
    const early = (md) => md.core.ruler.before('inline', 'rewrite', rule);
    const late = (md) => md.core.ruler.push('rewrite', rule);
    for (const rewrite of [early, late])
      for (const plugins of bothOrders(rewrite, markdownItFencelight))
        for (const others of [[], [attrs]]) {
          const html = withPlugins(...others, ...plugins).render(fence(written, 'a'));
          expect(parseHtml(html.trimEnd())).toEqual(parseHtml(renderers.rehype(fence(meant, 'a'))));
        }
  });

  test.each(['`map{:js}`', '`#!js map`'])('the marker of %s is in no id, contents list or alt text', (code) => {
    const text = `[[toc]]\n\n# The ${code}\n\n![The ${code}](a.png)`;
    for (const plugins of bothOrders(
      (md) => md.use(anchor).use(contents),
      [markdownItFencelight, { inlineCode: true }],
    )) {
      const tree = parseHtml(withPlugins(...plugins).render(text));
      const [[heading], [link], [image]] = ['h1', 'a', 'img'].map((name) => all(tree, name));
      expect([heading.properties.id, link.properties.href]).toEqual(['the-map', '#the-map']);
      expect([textOf(link), image.properties.alt]).toEqual(['The map', 'The map']);
      expect(all(heading, '.highlight').map(textOf)).toEqual(['map']);
    }
  });

  test('a rule that renders every fence, as another highlighter does, is replaced', () => {
    const other = (md) => Object.assign(md.renderer.rules, { fence: () => '<pre>other</pre>' });
    expect(withPlugins(other, markdownItFencelight).render(block).trimEnd()).toBe(renderers['markdown-it'](block));
  });

  test('a marker with a fault stays, and each is reported at its own column', () => {
    const found = [];
    const settings = { inlineCode: true, onDiagnostic: ({ column }) => found.push(column) };
    expect(renderers['markdown-it']('`a{:no}` `a{:no}`', settings)).toBe(
      '<p><code>a{:no}</code> <code>a{:no}</code></p>',
    );
    expect(found).toEqual([1, 10]);
  });

  test.each([
    ['lang-', 'lang-javascript'],
    ['hljs language-', 'hljs language-javascript'],
    ['', 'javascript'],
  ])('langPrefix %j', (langPrefix, name) => {
    const html = new MarkdownIt({ langPrefix }).use(markdownItFencelight).render(fence('js', 'a'));
    expect(html).toContain(`<code class="${name}">`);
  });
});

test.each([
  ['![a `b{:js}` c{:js} `#!js d` `e{:no}`](f.png)', '<p><img src="f.png" alt="a b c{:js} d e{:no}"></p>'],
  ['`past the limit{:js}`', '<p><code>past the limit{:js}</code></p>'],
])('the three plugins agree on the markers in %s', (text, html) => {
  for (const render of Object.values(renderers)) expect(render(text, { inlineCode: true, maxLength: 5 })).toBe(html);
});
