import { fenceToHtml } from '@fencelight/api';
import { compile, evaluate } from '@mdx-js/mdx';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { createElement } from 'react';
import * as runtime from 'react/jsx-runtime';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import fencelight from '../../src/next/index.js';

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\``;
const tidy = (html) => toHtml(fromHtml(html, { fragment: true }));
const options = (settings, format = 'mdx') => ({ ...runtime, format, rehypePlugins: [[fencelight, settings]] });

async function render(markdown, settings, { components, format } = {}) {
  const { default: Content } = await evaluate({ path: 'a.mdx', value: markdown }, options(settings, format));
  return tidy(renderToStaticMarkup(createElement(Content, { components })));
}

test.each(['mdx', 'md'])("in %s, a block is the same as elsewhere, whatever the site's components", async (format) => {
  const [info, code] = ['js title="</script>" {1} showLineNumbers=99', 'let a = `{b}` < "\\u2028\u2028";\nc'];
  const components = { pre: 'aside', code: 'aside', div: 'aside', span: 'aside' };
  const settings = { frames: true };
  expect(await render(fence(info, code), settings, { components, format })).toBe(
    tidy(fenceToHtml(code, info, settings)),
  );
});

test('a block is one string, which is made once', async () => {
  const module = String(await compile({ path: 'a.mdx', value: fence('js', 'let a') }, options()));
  expect(module).toMatch(/^const \w+ = \{[^}]*"__html": \w+\("<pre .*>let</m);
  expect(module).not.toContain('"span"');
});

test('text that looks like a shortened tag stays', async () => {
  const [info, code] = ['js ins={"<< <>":1}', 'a << b <> c'];
  expect(await render(fence(info, code))).toBe(tidy(fenceToHtml(code, info)));
});

test("keeps a block's own inline style", async () => {
  expect(await render(fence('js', 'a'), { inlineStyles: 'monokai' })).toMatch(/^<div [^>]*style="[^"]*#272822/);
});

test('a component that a hook puts in a block is still rendered', async () => {
  const onBlock = (block) => {
    block.children.push({ type: 'element', tagName: 'Note', properties: {}, children: [] });
  };
  expect(await render(fence('js', 'a'), { onBlock }, { components: { Note: () => 'noted' } })).toContain('noted</div>');
});

test('tabs and annotations hold their blocks', async () => {
  const markdown = `${fence('py tab="A"', 'a # (1)!')}\n\n1. *why*\n\n${fence('sh tab="B"', 'b')}`;
  const html = await render(markdown, { groups: true, annotations: true });
  expect(html).toMatch(/^<div class="highlight-group".*"python".*class="annotation".*<em>why<.*"bash"/s);
});

test('prints a diagnostic once, however often the page is compiled', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  for (const _ of ['server', 'client']) await render(`a\n\n${fence('pyhton', 'a')}`);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^\[fencelight\] a\.mdx:3:1: .*\(unknown-language\)$/)]]);
});
