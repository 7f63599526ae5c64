import { evaluateSync } from '@mdx-js/mdx';
import * as core from 'fencelight/core';
import { php, python } from 'fencelight/languages';
import markdownItFencelight from 'fencelight/markdown-it';
import markdownItCore from 'fencelight/markdown-it/core';
import rehypeFencelight from 'fencelight/rehype';
import rehypeCore from 'fencelight/rehype/core';
import remarkFencelight from 'fencelight/remark';
import remarkCore from 'fencelight/remark/core';
import MarkdownIt from 'markdown-it';
import { createElement } from 'react';
import * as runtime from 'react/jsx-runtime';
import { renderToStaticMarkup } from 'react-dom/server';
import Markdown from 'react-markdown';
import rehypeRaw from 'rehype-raw';
import rehypeSanitize from 'rehype-sanitize';
import { describe, expect, test } from 'vitest';
import { all, fence, parseHtml, processor, renderers } from './support.js';

const markdown = fence('php(startinline=True, tabsize=2) title="a &amp; \\*b" {1} theirs', '\techo "{a}" < 1;');
const wanted = parseHtml(renderers.rehype(markdown));
const run = (remark, rehype, text = markdown) => String(processor(remark, rehype).processSync(text));
const again = (plugin) => (settings) => plugin(settings);

test('the document under test has options, a title and a mark', () => {
  expect(renderers.rehype(markdown)).toMatch(/"filename">a &#x26; \*b<.*"line hll"> {2}<span class="k">echo/s);
});

test.each([
  ['after rehype-raw', () => run([], [rehypeRaw, rehypeFencelight])],
  ['after rehype-sanitize', () => run([], [rehypeSanitize, rehypeFencelight])],
  ['after both', () => run([], [rehypeRaw, rehypeSanitize, rehypeFencelight])],
  [
    'after both, with CRLF and a byte-order mark',
    () => run([], [rehypeRaw, rehypeSanitize, rehypeFencelight], `\ufeff${markdown.replaceAll('\n', '\r\n')}`),
  ],
  ['remark twice', () => run([remarkFencelight, again(remarkFencelight)], [])],
  ['rehype twice', () => run([], [rehypeFencelight, again(rehypeFencelight)])],
  ['remark, rehype-raw and rehype', () => run([remarkFencelight], [rehypeRaw, rehypeFencelight])],
  [
    'markdown-it twice',
    () => new MarkdownIt().use(markdownItFencelight).use(markdownItFencelight).render(markdown).trim(),
  ],
  [
    'remark in MDX',
    () =>
      renderToStaticMarkup(
        createElement(evaluateSync(markdown, { ...runtime, remarkPlugins: [remarkFencelight] }).default),
      ),
  ],
  [
    'rehype in MDX',
    () =>
      renderToStaticMarkup(
        createElement(evaluateSync(markdown, { ...runtime, rehypePlugins: [rehypeFencelight] }).default),
      ),
  ],
  [
    'remark in react-markdown',
    () => renderToStaticMarkup(createElement(Markdown, { remarkPlugins: [remarkFencelight] }, markdown)),
  ],
  [
    'rehype in react-markdown',
    () => renderToStaticMarkup(createElement(Markdown, { rehypePlugins: [rehypeRaw, rehypeFencelight] }, markdown)),
  ],
  ['remark/core', () => run([[remarkCore, { languages: [php] }]], [])],
  ['rehype/core', () => run([], [[rehypeCore, { languages: [php] }]])],
  [
    'markdown-it/core',
    () =>
      new MarkdownIt()
        .use(markdownItCore, { languages: [php] })
        .render(markdown)
        .trim(),
  ],
])('%s gives the same document', (_, render) => {
  expect(parseHtml(render())).toEqual(wanted);
});

describe.each([
  ['remark', [remarkFencelight], []],
  ['rehype', [], [rehypeFencelight]],
])('%s', (_, remark, rehype) => {
  test('a diagnostic is a message on the file', () => {
    const { messages } = processor(remark, rehype).processSync(`a\n\n> ~~~pyhton\n> b\n`);
    expect(messages).toMatchObject([
      { line: 3, column: 3, ruleId: 'unknown-language', source: 'fencelight', fatal: false },
    ]);
  });

  test("other tools' meta and properties stay readable", () => {
    const earlier = () => (tree) =>
      void Object.assign(tree.children[0], { data: { hProperties: { dataSource: '1' } } });
    const pipeline = processor([earlier, ...remark], rehype);
    const [code] = all(pipeline.runSync(pipeline.parse(fence('js theirs=1', 'a'))), 'code');
    expect([code.data.meta, code.properties]).toEqual([
      'theirs=1',
      { className: ['language-javascript'], dataSource: '1' },
    ]);
  });
});

test('raw HTML is highlighted, unless it has markup of its own', () => {
  const html = (inside) =>
    run([], [rehypeRaw, rehypeFencelight], `<pre id="p"><code class="language-js">${inside}</code></pre>`);
  expect(html('let a')).toContain('<pre tabindex="0" id="p"><code class="language-javascript"><span class="kd">');
  expect(html('let <b>a</b>')).toBe('<pre id="p"><code class="language-js">let <b>a</b></code></pre>');
});

test("markdown-it keeps a token's attributes, and leaves excluded fences to the rule before", () => {
  const md = new MarkdownIt();
  md.renderer.rules.fence = (tokens, index) => `<chart>${tokens[index].content}</chart>`;
  md.core.ruler.push('lines', ({ tokens }) => tokens[0].attrSet('data-source', '"1"'));
  md.use(markdownItFencelight);
  expect(md.render(fence('mermaid', 'a'))).toBe('<chart>a\n</chart>');
  expect(md.render(fence('text', 'a'))).toContain('<code class="language-text" data-source="&#x22;1&#x22;">');
});

test('the core entries carry no language, beside the full ones too, until one is registered', () => {
  const plugin = new MarkdownIt().use(markdownItCore);
  expect(core.getAllLexers().map(({ aliases }) => aliases[0])).toEqual(['text']);
  expect(plugin.render(fence('python', 'pass'))).toContain('data-language="text"');
  core.registerLexer(python);
  expect(plugin.render(fence('python', 'pass'))).toContain('<span class="k">pass</span>');
});
