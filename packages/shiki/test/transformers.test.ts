import { evaluate } from '@mdx-js/mdx';
import * as shiki from '@shikijs/transformers';
import { transformerTwoslash } from '@shikijs/twoslash';
import rehypeFencelight from 'fencelight/rehype';
import { shikiTransformers } from 'fencelight/shiki';
import { createElement } from 'react';
import * as runtime from 'react/jsx-runtime';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { all, fence, parseHtml, renderers, textOf } from '../../../test/support.js';

/** Renders by all three plugins, which must agree. */
function render(transformers, info, code, more = {}) {
  const settings = { plugins: [shikiTransformers(transformers)], strict: true, ...more };
  const [tree, ...others] = Object.values(renderers).map((each) => parseHtml(each(fence(info, code), settings)));
  for (const other of others) expect(other).toEqual(tree);
  return tree;
}

const ownText = (node) =>
  node.value ?? ('dataAside' in (node.properties ?? {}) ? '' : node.children.map(ownText).join(''));
const codeOf = (tree) => ownText(all(tree, 'code')[0]);
const texts = (tree, name) => all(tree, name).map(ownText);

describe('@shikijs/transformers', () => {
  test.each([
    [shiki.transformerNotationDiff, 'js', 'a; // [!code ++]\nb;', '.add', ['a;'], 'a;\nb;\n'],
    [
      shiki.transformerNotationHighlight,
      'py',
      '# [!code highlight:2]\na\nb\nc',
      '.highlighted',
      ['a', 'b'],
      'a\nb\nc\n',
    ],
    [shiki.transformerNotationFocus, 'html', '<b> <!-- [!code focus] -->\n<i>', '.focused', ['<b>'], '<b>\n<i>\n'],
    [shiki.transformerNotationErrorLevel, 'sql', 'a -- [!code error]', '.error', ['a'], 'a\n'],
    [
      shiki.transformerNotationWordHighlight,
      'js',
      '// [!code word:ab]\n"cabd"',
      '.highlighted-word',
      ['ab'],
      '"cabd"\n',
    ],
    [shiki.transformerMetaHighlight, 'js {2}', 'a\nb', '.highlighted', ['b']],
    [shiki.transformerMetaWordHighlight, 'js /t a/', 'let ab', '.highlighted-word', ['t a']],
    [shiki.transformerRenderWhitespace, 'js', '\tlet a', '.tab', ['\t']],
    [shiki.transformerRenderIndentGuides, 'js', 'a\n    b', '.indent', ['  ', '  ']],
    [shiki.transformerRemoveComments, 'js', '// a\nb("// c"); // d', '.line', ['b("// c");'], 'b("// c");\n'],
  ])('%o', (transformer, info, code, selector, marked, shown = `${code}\n`) => {
    const tree = render([transformer()], info, code);
    expect(texts(tree, selector)).toEqual(marked);
    expect(codeOf(tree)).toBe(shown);
  });
});

test('a transformer that changes nothing leaves our marks, folds and classes', () => {
  const info = 'js title=a.js showLineNumbers collapse={1-2} "t a" {3}';
  const tree = render([{ span() {} }], info, 'a;\n\nlet ab; // [!code ++]');
  expect(texts(tree, 'details')).toEqual(['a;\n\n']);
  expect(texts(tree, 'mark')).toEqual(['t a']);
  expect(all(tree, '.line').at(-1).properties).toEqual({ className: ['line', 'hll', 'line-ins'], dataLine: '3' });
  expect(texts(tree, '.kd').join('')).toBe('let');
  expect(codeOf(tree)).toBe('a;\n\nlet ab;\n');
});

test("hooks run in Shiki's order, with its arguments", () => {
  const calls = [];
  const log = (name) => (_, line, column) =>
    void calls.push([name, line, column].filter((each) => each !== undefined).join(' '));
  const hooks = Object.fromEntries(['tokens', 'span', 'line', 'code', 'pre', 'root'].map((name) => [name, log(name)]));
  const first = { enforce: 'pre', preprocess: (code, { lang, meta }) => `${code} ${lang}\n${meta.__raw}` };
  const plugins = [shikiTransformers([{ ...hooks, preprocess: (code) => `${code}2` }, first])];
  expect(codeOf(parseHtml(renderers.rehype(fence('js b', 'let'), { plugins })))).toBe('let js\nb2\n');
  expect(calls.join()).toBe('tokens,span 1 0,span 1 3,line 1,span 2 0,line 2,code,pre,root');
});

test.each([
  ['only preprocesses', { preprocess: (code) => code }],
  ['reads a notation that it lacks', shiki.transformerNotationDiff()],
  ['is Twoslash for VitePress, and not asked for', { name: '@shikijs/vitepress-twoslash', pre() {} }],
])('a block gets no lines for a transformer that %s', (_, transformer) => {
  expect(render([transformer], 'js', 'let a;')).toEqual(render([], 'js', 'let a;', { plugins: [] }));
});

test('a transformer that only preprocesses can change the code, the language or the decorations', () => {
  const setting = (change) => [{ preprocess: (_, options) => void Object.assign(options, change) }];
  expect(codeOf(render([{ preprocess: () => 'b' }], 'js', 'a'))).toBe('b\n');
  expect(texts(render(setting({ lang: 'py' }), 'js', 'def a'), '.k')).toEqual(['def']);
  expect(texts(render(setting({ decorations: [{ start: 0, end: 1, tagName: 'b' }] }), 'js', 'ab'), 'b')).toEqual(['a']);
});

test('a hook can take a transformer out of the list, and append to the style of pre', () => {
  const transformers = [
    { pre: () => expect.unreachable() },
    { preprocess: (_, options) => void options.transformers.shift() },
    {
      preprocess: (code) => `${code}b`,
      pre(node) {
        node.properties.style += ';top:0';
      },
    },
  ];
  const tree = render(transformers, 'js', 'a');
  expect(codeOf(tree)).toBe('ab\n');
  expect(all(tree, 'pre')[0].properties.style).toBe(';top:0');
});

describe('Twoslash', () => {
  const twoslash = transformerTwoslash({
    explicitTrigger: true,
    twoslashOptions: { compilerOptions: { lib: ['lib.es5.d.ts'], types: [] } },
  });
  const popups = (tree) => all(tree, '.twoslash-popup-code').map(textOf);

  test('cuts, and shows types in our colours, apart from the code', () => {
    const tree = render([twoslash], 'ts twoslash', 'const a = 1;\n// ---cut---\nlet b = a;\n//  ^?\nb++;');
    expect(codeOf(tree)).toBe('let b = a;\nb++;\n');
    expect(popups(tree)).toEqual(['let b: number', 'const a: 1', 'let b: number']);
    expect(all(all(tree, '.twoslash-popup-code')[0], '.kt').map(textOf)).toEqual(['number']);
    expect(texts(tree, '.twoslash-query-persisted')).toEqual(['b']);
  });

  test('puts an error under its line, which still ends', () => {
    const tree = render([twoslash], 'ts twoslash', '// @errors: 2322\nlet a: string = 1;\na;');
    expect(all(tree, '.twoslash-error-line').map(textOf)).toEqual([expect.stringContaining('not assignable')]);
    expect(codeOf(tree)).toBe('let a: string = 1;\na;\n');
  });

  test('finds its places beside our notations and marks', () => {
    const code = '// [!code highlight]\nlet one = 1; // [!code ++]\n\nlet two = one;';
    const tree = render([twoslash], 'ts twoslash "two ="', code);
    expect(texts(tree, '.twoslash-hover')).toEqual(['one', 'two', 'one']);
    expect(texts(tree, '.line-ins')).toEqual(['let one = 1;']);
    expect(texts(tree, 'mark').join('')).toBe('two =');
    expect(codeOf(tree)).toBe('let one = 1;\n\nlet two = one;\n');
  });

  test('that fails gives the plain fence and a diagnostic', () => {
    const found = [];
    const tree = render([twoslash], 'ts twoslash', 'let a: string = 1;', {
      strict: false,
      onDiagnostic: (each) => found.push(each),
    });
    expect(codeOf(tree)).toBe('let a: string = 1;\n');
    expect(found[0]).toMatchObject({ code: 'plugin-failed', message: expect.stringContaining('2322') });
  });

  test('works in MDX', async () => {
    const rehypePlugins = [[rehypeFencelight, { plugins: [shikiTransformers([twoslash])] }]];
    const page = await evaluate(fence('ts twoslash', 'let a = 1;'), { ...runtime, rehypePlugins });
    expect(popups(parseHtml(renderToStaticMarkup(createElement(page.default))))).toEqual(['let a: number']);
  });
});

test('what is no transformer throws at set-up', () => {
  expect(() => shikiTransformers([transformerTwoslash])).toThrow('Call the function');
  expect(() => shikiTransformers(shiki.transformerNotationDiff())).toThrow('takes a list');
});
