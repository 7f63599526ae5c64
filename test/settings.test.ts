import {
  defaultExclude,
  defineLexer,
  fenceToHast,
  fenceToHtml,
  getLexerByName,
  getThemeByName,
  lex,
  push,
} from 'fencelight';
import { describe, expect, test } from 'vitest';
import { all, fence, renderers, textOf } from './support.js';

function diagnose(code, info, settings) {
  const found = [];
  const tree = fenceToHast(code, info, { ...settings, onDiagnostic: (each) => found.push(each) });
  return { found, language: tree.properties.dataLanguage, text: textOf(all(tree, 'code')[0]), tree };
}

const custom = (root) => ({ languages: [defineLexer({ name: 'Mine', aliases: ['mine'], states: () => ({ root }) })] });

test('the HTML is that of the contract', () => {
  expect(fenceToHtml('echo 1;\n', 'php title="a.php" {1} showLineNumbers')).toBe(
    '<div class="highlight" data-language="php"><span class="filename">a.php</span>\n<pre tabindex="0"><code class="language-php"><span class="line hll" data-line="1"><span class="k">echo</span> <span class="mi">1</span><span class="p">;</span></span>\n</code></pre></div>',
  );
  expect(fenceToHtml('a\nb', 'text collapse={2}')).toContain(
    '<details><summary aria-label="1 collapsed line"></summary><span class="line">b</span>\n</details>',
  );
  expect(defaultExclude.map((name) => fenceToHtml('a', name) ?? fenceToHast('a', name))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

describe.each(Object.entries(renderers))('%s', (_, render) => {
  test.each([
    [{ lexerOption: {} }, 'Did you mean "lexerOptions"?'],
    [{ strict: 'yes' }, '"strict" takes true or false'],
    [{ onBadOptions: 'throw' }, '"text" or "ignore"'],
    [{ exclude: 'js' }, 'a list of names'],
    [{ languages: ['js'] }, 'made by defineLexer'],
    [{ defaultLanguage: 'pyhton' }, 'Did you mean "python"?'],
    [{ lexerOptions: { pyhton: {} } }, 'Did you mean "python"?'],
    [{ lexerOptions: { php: { startinlin: true } } }, 'Did you mean "startinline"?'],
    [{ lexerOptions: { '*': { tabsize: 99 } } }, 'from 0 to 64'],
    [{ lexerOptions: { '*': { tabsze: 2 } } }, 'Did you mean "tabsize"?'],
    [{ aliases: { page: 'php(nope=1)' } }, 'In the alias "page"'],
    [{ aliases: { a1: 'b1', b1: 'a1' } }, 'is not known'],
    [{ inlineStyles: 'nope' }, 'The theme "nope"'],
  ])('the settings %j throw before any fence is seen', (settings, message) => {
    expect(() => render('No code.', settings)).toThrow(message);
  });

  test('strict fails the build at the fence', () => {
    expect(() => render(`a\n\n${fence('php(nope=1)', 'b')}`, { strict: true })).toThrow(
      expect.objectContaining({ line: 3, column: 1 }),
    );
    expect(() => render(fence('mine', 'a?'), { strict: true, ...custom([[/a/, 'Name']]) })).toThrow(
      'cannot read "?" on line 1',
    );
    expect(render(fence('js', 'let a'), { strict: true })).toContain('class="kd"');
  });

  test('inline code is highlighted only on request', () => {
    const markdown = '`let a{:js}` `#!php(startinline=True) echo 1` `a{:b` `#!/bin/sh x` `x{:nope}`';
    const found = [];
    expect(render(markdown)).not.toContain('highlight');
    expect(render(markdown, { inlineCode: true, onDiagnostic: ({ code }) => found.push(code) })).toBe(
      '<p><code class="highlight language-javascript" data-language="javascript"><span class="kd">let</span> <span class="nx">a</span></code> ' +
        '<code class="highlight language-php" data-language="php"><span class="k">echo</span> <span class="mi">1</span></code> ' +
        '<code>a{:b</code> <code>#!/bin/sh x</code> <code>x{:nope}</code></p>',
    );
    expect(found).toEqual(['unknown-language']);
  });

  test('hooks change lines and blocks, and see the meta', () => {
    const html = render(fence('text(tabsize=2) theirs={x} collapse={2}', 'a\nb'), {
      onLine(element, { line }) {
        element.properties.id = `L${line}`;
      },
      onBlock: (element, { meta, language, code }) => ({
        type: 'element',
        tagName: 'figure',
        properties: { title: `${language}|${meta}|${code}` },
        children: [element],
      }),
    });
    expect(html).toMatch(/^<figure title="text\|theirs=\{x\} collapse=\{2\}\|a\nb\n"><div .*id="L1">a<.*id="L2">b</s);
  });
});

describe('a block that cannot be highlighted is plain and whole', () => {
  const throwing = () => {
    throw new Error('out of cheese');
  };

  test.each([
    ['a long info string', 'let a\n', `js title="t" ${'x'.repeat(4096)}`, {}, 'limit', '4096'],
    ['a long block', `${'a'.repeat(2_000_001)}\n`, 'js title="t"', {}, 'limit', '2,000,000'],
    ['deep states', `${'('.repeat(1001)}\n`, 'mine title="t"', custom([[/\(/, 'Text', push('root')]]), 'limit', '1000'],
    ['too many words', '// [!code word:a]\n'.repeat(101), 'js title="t"', {}, 'limit', '100'],
    ['a lexer that throws', 'a\n', 'mine title="t"', custom([[/a/, throwing]]), 'lexer-failed', 'out of cheese'],
    ['a lexer that stalls', 'a\n', 'mine title="t"', custom([[/x*/, 'Name']]), 'lexer-failed', 'no progress'],
  ])('%s', (_, code, info, settings, kind, words) => {
    const { found, language, text, tree } = diagnose(code, info, settings);
    expect(found).toEqual([{ code: kind, message: expect.stringContaining(words), line: 1, column: 1 }]);
    expect([language, text === code, all(tree, '.filename').map(textOf)]).toEqual(['text', true, ['t']]);
  });

  test('the block limit is a setting', () => {
    expect(diagnose('1'.repeat(2_000_001), 'json', { maxLength: Infinity }).language).toBe('json');
  });
});

test('languages given to one plugin are known to no other', () => {
  expect(diagnose('a', 'mine', custom([[/a/, 'Name']])).language).toBe('mine');
  expect(diagnose('a', 'mine').language).toBe('text');
});

test("an attribute list's id and classes need a trusting site", () => {
  const info = '{ .js #config .wide .no-copy } wrap';
  expect(fenceToHast('a', info).properties).toEqual({
    className: ['highlight', 'wrap', 'no-copy'],
    dataLanguage: 'javascript',
  });
  expect(fenceToHast('a', info, { blockAttributes: true }).properties).toMatchObject({
    id: 'config',
    className: ['highlight', 'wrap', 'wide', 'no-copy'],
  });
});

test('inline styles carry the theme without a stylesheet', () => {
  const theme = getThemeByName('monokai');
  const tree = fenceToHast('if (a)', 'js ins={1}', { inlineStyles: 'monokai' });
  expect(tree.properties.style).toBe(`background-color: ${theme.background}; color: ${theme.foreground}`);
  expect(all(tree, '.k')[0].properties.style).toBe(`color: ${theme.style('Keyword').color}`);
  expect(all(tree, '.line')[0].properties.style).toContain(theme.marks.inserted);
  expect(fenceToHtml('if (a)', 'js ins={1}')).not.toContain('style=');
});

test("a lexer's options may name a language or a filter", () => {
  const lexer = getLexerByName('jinja').withOptions({ parent: 'python', filters: ['keywordcase(case=upper)'] });
  expect([...lex('pass', lexer)][0]).toEqual({ type: 'Keyword', value: 'PASS', offset: 0 });
});
