import { readFileSync } from 'node:fs';
import { evaluateSync } from '@mdx-js/mdx';
import { fenceToHtml, pluginAssets } from 'fencelight';
import { fenceToHtml as coreToHtml } from 'fencelight/core';
import markdownItFencelight from 'fencelight/markdown-it';
import { frames } from 'fencelight/plugins';
import rehypeFencelight from 'fencelight/rehype';
import remarkFencelight from 'fencelight/remark';
import MarkdownIt from 'markdown-it';
import { createElement } from 'react';
import * as runtime from 'react/jsx-runtime';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { all, fence, parseHtml, processor, renderers, textOf } from './support.js';

const ALL = { frames: true, titleComments: true, lineAnchors: true, groups: true, annotations: true };

/** The document and its diagnostics' codes, which all the adapters must agree on. */
function render(markdown, settings = ALL) {
  const [first, ...others] = Object.values(renderers).map((each) => {
    const codes = [];
    const tree = parseHtml(each(markdown, { ...settings, onDiagnostic: ({ code }) => codes.push(code) }));
    return { tree, codes };
  });
  for (const other of others) expect(other).toEqual(first);
  const find = (name) => all(first.tree, name);
  const values = (name, property) => find(name).map(({ properties }) => properties[property]);
  return { ...first, find, values, texts: (name) => find(name).map(textOf) };
}

const tag = (tagName) => (children) => ({ type: 'element', tagName, properties: {}, children });
const using = (stages) => ({ plugins: [{ name: 'mine', ...stages }] });

describe('the API', () => {
  test("runs the manual's example, which is short", () => {
    const manual = readFileSync(new URL('../docs/writing-a-plugin.md', import.meta.url), 'utf8');
    const [, source] = /```js\nconst issueLinks = (.*?)```/s.exec(manual);
    expect(source.split('\n').length).toBeLessThan(30);
    const plugins = [new Function(`return ${source}`)()];
    expect(render(fence('js', 'f("#1"); // see #12'), { plugins }).values('a', 'href')).toEqual(['/issues/12']);
    expect(pluginAssets(plugins).css).toContain('a.issue');
  });

  test('replaces the code and the info, and lists the files that a page needs', () => {
    const settings = using({
      source(each) {
        Object.assign(each, { code: `print("${each.page.path}")`, info: 'python title=b.py' });
        each.page.dependsOn('b.py');
      },
    });
    const file = processor([], [[rehypeFencelight, settings]]).processSync({ value: fence('js', 'a'), path: 'a.md' });
    const env = { path: 'a.md' };
    expect(new MarkdownIt().use(markdownItFencelight, settings).render(fence('js', 'a'), env)).toBe(`${file}\n`);
    expect(`${file}\n`).toBe(`${fenceToHtml('print("a.md")', 'python title=b.py')}\n`);
    expect([file.data.dependencies, env.dependencies]).toEqual([['b.py'], ['b.py']]);
  });

  test('counts source lines after two plugins have removed some', () => {
    const remover = (line) => ({ name: 'remover', source: (each) => each.removeLines(line) });
    const { texts, codes } = render(fence('text {2-4} ins={5}', 'a\nb\nc\nd\ne'), { plugins: [1, 2].map(remover) });
    expect([texts('.hll'), texts('.line-ins'), codes]).toEqual([['b', 'd'], ['e'], []]);
  });

  test('cuts ranges where they cross each other or a line', () => {
    const tokens = (each) => {
      each.wrap(0, 2, tag('b'));
      each.wrap(1, 5, tag('i'));
      each.wrap(6, 6, tag('u'));
      each.markLines('hll', 2);
    };
    const { texts } = render(fence('text', 'abc\nde'), using({ tokens }));
    expect(['b', 'i', 'u', '.hll', 'code'].map(texts)).toEqual([['ab'], ['b', 'c', 'd'], [''], ['de'], ['abc\nde\n']]);
  });

  test('highlights a snippet while a block is under way', () => {
    const tokens = (each) => each.wrap(0, 1, (nodes) => [...nodes, ...each.highlight('def', 'python')]);
    const { texts } = render(fence('python', 'a + 1'), using({ tokens }));
    expect([texts('.k'), texts('.mi'), texts('code')]).toEqual([['def'], ['1'], ['adef + 1\n']]);
  });

  const fail = () => {
    throw new Error('no');
  };
  test.each([
    ...['when', 'source', 'tokens', 'line', 'block'].map((stage) => [stage, { [stage]: fail }]),
    ['a wrapper', { tokens: (each) => each.wrap(0, 1, fail) }],
    ['a range', { tokens: (each) => each.wrap(0, 99, tag('b')) }],
    ['a promise', { block: async () => {} }],
  ])('gives a plain block and one diagnostic for a fault in %s', (_, stages) => {
    const { codes, texts, values } = render(`${fence('py', 'a # (1)!')}1. x`, { ...ALL, ...using(stages) });
    expect([codes, texts('code'), values('.highlight', 'dataLanguage'), values('li', 'popover')]).toEqual([
      ['plugin-failed'],
      ['a # (1)!\n'],
      ['text'],
      [undefined],
    ]);
  });

  test.each([
    [{ plugins: [() => {}] }, /Call the function/],
    [using({ token() {} }), /"tokens"/],
    [{ frames: true }, /fencelight\/plugins/],
  ])('refuses bad settings at once', (settings, message) => {
    expect(() => coreToHtml('a', 'text', settings)).toThrow(message);
  });

  test('gives a /core entry only what it is handed', () => {
    expect(coreToHtml('a', 'text frame=terminal caption=b', { plugins: [frames] })).toMatch(
      /terminal.*<\/pre><\/div>$/s,
    );
  });
});

test.each([
  ['sh', 'ls', 'terminal'],
  ['console title="Set up"', '$ ls', 'terminal'],
  ['sh title="run.sh"', 'ls', 'code'],
  ['sh', '#!/bin/sh\nls', 'code'],
  ['sh', '# run.sh\nls', 'code'],
  ['sh frame="none"', 'ls', 'none'],
  ['js frame=terminal', 'a', 'terminal'],
  ['js', 'a', undefined],
])('the frame of %s, %j', (info, code, frame) => {
  expect(render(fence(info, code)).values('.highlight', 'dataFrame')).toEqual([frame]);
});

test.each([
  ['js', '// src/a.js\n\n\nb', 'src/a.js', '\nb'],
  ['html', '<!-- File: index.html -->\nb', 'index.html', 'b'],
  ['sh', '#!/bin/sh\n# ~/.profile\nb', '~/.profile', '#!/bin/sh\nb'],
  ['markdown', '---\n# a.md\n---\n\nb', 'a.md', 'b'],
  ['js', '// console.log\nb'],
  ['js', '// https://example.com/a.js\nb'],
  ['python', '# os.path\nb'],
  ['markdown', '# README.md\nb'],
  ['js', 'a\nb\nc\nd\n// a.js'],
])('the title of %s, %j', (info, code, title = [], shown = code) => {
  const { texts } = render(fence(info, code));
  expect([texts('.filename'), texts('code')]).toEqual([[title].flat(), [`${shown}\n`]]);
});

test('labels stand on the first line of each run, and captions under the block, as text', () => {
  const page = fence(`js ins={"<b>":1-3,4,6} {'A':5} caption="<i>"`, '// a.js\n\na\nb\nc\nd');
  const { values, texts, codes } = render(page);
  expect(values('.line', 'dataLabel')).toEqual(['<b>', undefined, 'A', '<b>']);
  expect([texts('code'), texts('.highlight-caption'), codes]).toEqual([['a\nb\nc\nd\n'], ['<i>'], []]);
});

test('line ids are unique, and outlive changes to the rest of the page', () => {
  const block = fence('js showLineNumbers=9', 'a\nb');
  const { values } = render(block + block + fence('js', 'c'));
  const ids = values('.line', 'id');
  expect(new Set(ids).size).toBe(4);
  expect(ids[1]).toMatch(/^fl-\w+-L10$/);
  expect(values('a', 'href')).toEqual(ids.map((id) => `#${id}`));
  expect(render(fence('js linenos', 'c') + block).values('.line', 'id')).toContain(ids[0]);
});

describe('groups', () => {
  const tab = (name, code = 'a', language = 'sh') => fence(`${language} tab="${name}"`, code);

  test('are made of neighbours, also in a list, and may hold what is excluded', () => {
    const nested = `- x\n\n${(tab('e') + tab('f')).replace(/^(?=.)/gm, '  ')}`;
    const { texts, find, codes } = render(`${tab('<a>') + tab('b', 'a', 'mermaid') + tab('<a>')}\ntext\n\n${nested}`);
    expect([texts('button'), find('.highlight-panel').length, codes]).toEqual([['<a>', 'b', 'e', 'f'], 5, []]);
  });

  test('keep annotations with their tab, and end at any other list', () => {
    const { find, texts, codes } = render(`${tab('a', 'a # (1)!')}1. x\n${tab('b')}1. y\n${tab('c')}`);
    expect(find('.highlight-group').map((group) => all(group, 'li').map(textOf))).toEqual([['x'], []]);
    expect([texts('li'), codes]).toEqual([['x', 'y'], ['bad-group']]);
  });
});

test.each([
  ['a = 1  # (1)!', '1. x', 'a = 1', 1, []],
  ['a  # why (2)!\nb  # (1)', '1. x\n2. y', 'a  # why\nb  #', 2, []],
  ['a  # (1)!\nb  # (2)!', '1. x', 'a\nb  # (2)!', 1, ['bad-annotation']],
  ['a  # (1)!', 'x', 'a  # (1)!', 0, ['bad-annotation']],
  ['a  # (1) first', 'x', 'a  # (1) first', 0, []],
  ['f("# (1)!")  # ls(1)', '1. x', 'f("# (1)!")  # ls(1)', 0, []],
])('the annotations of %j before %j', (code, after, shown, count, expected) => {
  const { texts, values, codes } = render(fence('python', code) + after);
  const targets = values('.annotation', 'popoverTarget');
  expect([texts('code'), targets.length, codes]).toEqual([[`${shown}\n`], count, expected]);
  expect(values('li', 'id').filter(Boolean)).toEqual(targets.toSorted());
});

test('a block of Markdown may show how an annotation is written', () => {
  const shown = '~~~yaml\na: b # (1)!\n~~~\n\n1. x';
  const { texts, codes } = render(fence('md', shown));
  expect([texts('code'), codes]).toEqual([[`${shown}\n`], []]);
});

test.each([
  ['remarkPlugins', remarkFencelight],
  ['rehypePlugins', rehypeFencelight],
])('the features work in MDX, among its %s', (list, plugin) => {
  const page = `${fence('sh tab="{a}" linenos', 'ls # (1)!')}1. x {1 + 1}\n${fence('js tab="b" caption="c"', 'b')}`;
  const { default: Page } = evaluateSync(page, { ...runtime, [list]: [[plugin, ALL]] });
  const [group] = all(parseHtml(renderToStaticMarkup(createElement(Page))), '.highlight-group');
  expect(all(group, 'button').map(textOf)).toEqual(['{a}', 'b', '']);
  expect(all(group, 'li').map(textOf)).toEqual(['x 2']);
  expect(all(group, '.annotation')[0].properties.popoverTarget).toBe(all(group, 'li')[0].properties.id);
});
