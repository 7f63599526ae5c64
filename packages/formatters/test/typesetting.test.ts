import { describe, expect, test } from 'vitest';
import * as latex from '../src/typesetting/index.js';

const { bold, keywords, mathItalic, pseudocode, regexps, splitLines, trim, trimEnd, trimStart, verbatim } = latex;
const r = String.raw;

test('the exports', () => {
  expect(Object.keys(latex).sort().join(' ')).toBe(
    'bold keywords mathItalic pseudocode regexps splitLines trim trimEnd trimStart verbatim',
  );
});

test.each([
  ['\\{}$&#%_', r`\textbackslash{}\{\}\$\&\#\%\_`],
  ['^~<>|', r`\textasciicircum{}\textasciitilde{}\textless{}\textgreater{}\textbar{}`],
  ['"\'`', r`\texttt{\char34}\textquotesingle{}\textasciigrave{}`],
  ['--,,[*]', '-{}-{},{},{}{[}{*}{]}'],
  ['  a\tb', '~~a~~~~b'],
  ['a\r\n b', 'a\\mbox{}\\\\\n\\mbox{}~b'],
  ['é≤\x1b', r`é\ensuremath{\leq}{[}U+001B{]}`],
])('verbatim(%j)', (text, expected) => {
  expect(verbatim(text)).toBe(expected);
});

test('bold and mathItalic escape their text', () => {
  expect(bold('a%')).toBe(r`\textbf{a\%}`);
  expect(['a_b', '12', 'größe'].map(mathItalic)).toEqual([r`\ensuremath{\mathit{a\_b}}`, '12', r`\textit{größe}`]);
});

test('regexps gives a later rule only what earlier ones left', () => {
  const rules = [
    [/B+/iy, (text) => `<${text}>`],
    [/[a-c]*/, (text) => `(${text})`],
    ['.', () => '!'],
  ];
  expect(regexps(rules, (text) => `[${text}]`, 'abbc.xyb')).toBe('(a)<bb>(c)![xy]<b>');
  expect(regexps([], () => 'never', '')).toBe('');
});

test('keywords finds whole words, the longest first', () => {
  expect(keywords(['if'], 'if iffy éif if_')).toBe(r`\textbf{if}~iffy~éif~if\_`);
  expect(keywords(['end', 'end if', '++'], 'end if a++', (word) => `<${word}>`)).toBe('<end if>~a<++>');
  expect(keywords([], 'a b')).toBe('a~b');
});

describe('pseudocode', () => {
  const styles = {
    styleKeyword: (text) => `K(${text})`,
    styleIdentifier: (text) => `I(${text})`,
    styleRest: (text) => text,
  };

  test('by default', () => {
    expect(pseudocode('\n if x_1 <- 2%\n')).toBe(
      r`~\textbf{if}~\ensuremath{\mathit{x}}\textsubscript{1}~\ensuremath{\leftarrow}~2\%`,
    );
    expect(pseudocode('<->')).toBe(r`\ensuremath{\leftrightarrow}`);
  });

  test.each([
    ['if go', { keywords: ['go'] }, 'I(if) K(go)'],
    ['a := b <- :', { symbols: { ':': 'C', ':=': 'GETS' } }, 'I(a) GETS I(b) <- C'],
    ['a in b', { keywordSymbols: { in: 'IN' }, symbols: {} }, 'I(a) IN I(b)'],
    ['a_i_end_pi', { keywordSymbols: { pi: 'PI' } }, r`I(a)\textsubscript{I(i),K(end),PI}`],
    ['a_*', { identifier: /[\w*]+/, symbols: { '*': 'STAR' } }, r`I(a)\textsubscript{STAR}`],
    ['end_if a__b constructor', { keywords: ['end_if'] }, 'K(end_if) I(a__b) I(constructor)'],
    ['a.b_c', { identifier: /[\w.]+/, separator: /\./ }, r`I(a)\textsubscript{I(b_c)}`],
    ['a_b', { separator: '' }, 'I(a_b)'],
    [' a ', { trim }, 'I(a)'],
  ])('%j with %j', (text, options, expected) => {
    expect(pseudocode(text, { ...styles, ...options })).toBe(expected);
  });
});

test('trimming and splitting', () => {
  expect([trim, trimStart, trimEnd].map((each) => each('😀-a-b😀', '-😀'))).toEqual(['a-b', 'a-b😀', '😀-a-b']);
  expect([trim(' \n a\t'), trim('--', ['-']), trimEnd('--', '-')]).toEqual(['a', '', '']);
  expect(splitLines('a\r\nb\rc\n')).toEqual(['a', 'b', 'c', '']);
});
