import { evaluateSync } from '@mdx-js/mdx';
import fc from 'fast-check';
import { fenceToHtml, getThemeByName } from 'fencelight';
import { python } from 'fencelight/languages';
import lowlight from 'fencelight/lowlight';
import { createLowlight } from 'fencelight/lowlight/core';
import { CodeBlock, Pre } from 'fencelight/react';
import { CodeBlock as CoreBlock } from 'fencelight/react/core';
import rehypeFencelight from 'fencelight/rehype';
import streamdownFencelight from 'fencelight/streamdown';
import coreStreamdown from 'fencelight/streamdown/core';
import { createElement } from 'react';
import * as runtime from 'react/jsx-runtime';
import { renderToStaticMarkup } from 'react-dom/server';
import Markdown from 'react-markdown';
import { describe, expect, test } from 'vitest';
import { all, fence, parseHtml, textOf } from '../../../test/support.js';

const render = (type, props) => parseHtml(renderToStaticMarkup(createElement(type, props)));
const whole = (...args) => parseHtml(fenceToHtml(...args));
const BarePre = (props) => createElement(Pre, { ...props, copyButton: false });
const CODE = 'def f():\n    """a\n\n    <b>"""\n';

describe('React on the server', () => {
  test.each([
    [{ language: 'py' }, 'py'],
    [{ language: 'py', meta: '{2} /f/ collapse={3-4} caption="c"' }, 'py {2} /f/ collapse={3-4} caption="c"'],
    [
      { language: 'py', showLineNumbers: true, startingLineNumber: 7, wrapLongLines: true },
      'py showLineNumbers=7 wrap',
    ],
    [{ language: 'py', showLineNumbers: false, settings: { lineNumbers: true } }, 'py', {}],
    [{ meta: '/f/', title: 'a "b".py' }, `text /f/ title='a "b".py'`],
    [{ language: 'py linenos', settings: { lineAnchors: true, languageLabels: true } }, 'py linenos'],
    [{}, ''],
  ])('CodeBlock %j is the document of fenceToHast', (props, info, settings = props.settings) => {
    expect(render(CodeBlock, { ...props, children: CODE, copyButton: false })).toEqual(whole(CODE, info, settings));
  });

  test('has a copy button, a class and styles', () => {
    const props = { code: 'def', language: 'py', className: 'mine', customStyle: { margin: 0 } };
    const tree = render(CodeBlock, { ...props, settings: { inlineStyles: true } });
    expect(all(tree, '.fencelight-copy')).toHaveLength(1);
    expect(all(tree, '.mine')[0].properties.style).toMatch(/^background-color:#\w+;color:#\w+;margin:0$/);
  });

  test('/core has the language that it is given, and no other', () => {
    expect(render(CoreBlock, { code: CODE, language: python, copyButton: false })).toEqual(whole(CODE, 'py'));
    expect(all(render(CoreBlock, { code: CODE, language: 'ruby' }), '.k')).toEqual([]);
  });

  test.each(['py {2} /f/ title="a"', 'py linenos collapse={3-4}', 'diff-py', 'nope', 'py(tabsize=x)'])(
    '/core draws %s without its rest',
    (language) => {
      const props = { code: CODE, language, copyButton: false, settings: { languages: [python] } };
      expect(render(CoreBlock, props)).toEqual(whole(CODE, language));
    },
  );

  test('reports a mistake, unless more is to come', () => {
    const found = [];
    const props = { code: 'a', language: 'pyth', settings: { onDiagnostic: ({ code }) => found.push(code) } };
    render(CodeBlock, { ...props, streaming: true });
    render(CodeBlock, { ...props, code: '' });
    expect(found).toEqual([]);
    render(CodeBlock, props);
    expect(found).toEqual(['unknown-language']);
    expect(() => render(CodeBlock, { ...props, settings: { strict: true } })).toThrow('is not known');
  });

  test('Pre gives react-markdown the document of the rehype plugin', () => {
    const children = fence('py title="a.py" {1}', CODE) + fence('mermaid', 'a') + fence('', 'b');
    const wanted = render(Markdown, { children, rehypePlugins: [rehypeFencelight] });
    expect(render(Markdown, { children, components: { pre: BarePre } })).toEqual(wanted);
    expect(render(Markdown, { children, components: { pre: BarePre }, rehypePlugins: [rehypeFencelight] })).toEqual(
      wanted,
    );
  });

  test('Pre works in MDX', () => {
    const { default: Page } = evaluateSync(fence('py', 'def f(): pass'), runtime);
    expect(render(Page, { components: { pre: BarePre } })).toEqual(whole('def f(): pass', 'py'));
  });
});

describe('Streamdown', () => {
  const linesOf = ({ tokens }) => tokens.map((line) => line.map(({ content }) => content).join(''));

  test('gets lines in the colours of both themes', () => {
    const result = streamdownFencelight({ theme: 'tango', dark: 'monokai' }).highlight({ code: CODE, language: 'py' });
    expect(linesOf(result).join('\n')).toBe(CODE);
    const [color, dark] = ['tango', 'monokai'].map((name) => getThemeByName(name).style('Keyword').color);
    expect(result.tokens[0][0]).toMatchObject({ content: 'def', color, htmlStyle: { '--shiki-dark': dark } });
  });

  test('keeps the lines of blocks that grow by turns', () => {
    const plugin = streamdownFencelight();
    const ask = (start, count) => plugin.highlight({ code: `${start}\n${'b = 1\n'.repeat(count)}`, language: 'py' });
    const first = [ask('x', 2), ask('y', 2)];
    const then = [ask('x', 3), ask('y', 3)];
    for (const i of [0, 1]) expect(then[i].tokens[0]).toBe(first[i].tokens[0]);
    expect(first[0].tokens).toHaveLength(4);
  });

  test('a long block is right at each piece, and leaves the last result and a finished one as they were', () => {
    const plugin = streamdownFencelight();
    const code = `${'a = 1\n'.repeat(520)}b = 2\n'''c\nd'''\ne = 3\n`;
    const ask = (end, isIncomplete) => plugin.highlight({ code: code.slice(0, end), language: 'py', isIncomplete });
    const finished = ask(3120, false);
    let last = [finished, linesOf(finished)];
    for (let end = 3121; end <= code.length; end++) {
      const result = ask(end, true);
      const whole = streamdownFencelight().highlight({ code: code.slice(0, end), language: 'py', isIncomplete: true });
      expect(result.tokens.slice(515)).toEqual(whole.tokens.slice(515));
      expect(linesOf(last[0])).toEqual(last[1]);
      last = [result, linesOf(result)];
    }
    expect(linesOf(finished).join('\n')).toBe(code.slice(0, 3120));
  });

  test('shows a notation as a background, and none that is half typed', () => {
    const plugin = streamdownFencelight();
    expect(linesOf(plugin.highlight({ code: 'a // [!code +', language: 'js', isIncomplete: true }))).toEqual(['a']);
    const { tokens } = plugin.highlight({ code: 'a // [!code ++]', language: 'js' });
    expect(tokens).toMatchObject([[{ content: 'a', bgColor: getThemeByName('fencelight-light').marks.inserted }]]);
  });

  test('shows other languages as plain text, and reports them once finished', () => {
    const found = [];
    const plugin = streamdownFencelight({ onDiagnostic: ({ code }) => found.push(code) });
    plugin.highlight({ code: 'a', language: 'nope', isIncomplete: true });
    expect(linesOf(plugin.highlight({ code: 'a\nb', language: 'mermaid' }))).toEqual(['a', 'b']);
    expect(found).toEqual([]);
    for (const code of ['a b', 'a b c']) expect(linesOf(plugin.highlight({ code, language: 'nope' }))).toEqual([code]);
    expect(found).toEqual(['unknown-language']);
    expect(() => coreStreamdown()).toThrow('carries no theme');
  });
});

describe('lowlight', () => {
  test('a tree holds exactly the text', () => {
    const pieces = ['def', ' ', '\t', '\n', '\r', '\r\n', '\ufeff', '\0', '"', '😀', '# [!code ++]', '\x1b[31m'];
    const codes = fc.array(fc.constantFrom(...pieces)).map((list) => list.join(''));
    const languages = fc.constantFrom('py', 'py(tabsize=4, stripall=True)', 'ansi', 'diff-js', 'nope');
    fc.assert(
      fc.property(codes, languages, (code, language) => {
        expect(textOf({ children: lowlight.highlight(language, code).children })).toBe(code);
        expect(textOf({ children: lowlight.highlightAuto(code).children })).toBe(code);
      }),
      { seed: 16, numRuns: 300 },
    );
    expect(all(lowlight.highlight('py', '\ufeffa\r\n\r\ndef f'), '.k').map(textOf)).toEqual(['def']);
  });

  test('knows its languages, guesses, and goes on past a limit', () => {
    expect([lowlight.registered('py'), lowlight.registered('nope')]).toEqual([true, false]);
    expect(lowlight.highlightAuto('#!/usr/bin/env python\nx = 1').data.language).toBe('python');
    const small = createLowlight({ languages: [python], maxLength: 5 });
    expect(small.listLanguages()).toEqual(expect.arrayContaining(['python']));
    expect(small.highlight('py', 'def f()').children).toEqual([{ type: 'text', value: 'def f()' }]);
  });
});
