import { stylesheet } from '@fencelight/formatters';
import { expect, test } from 'vitest';
import { style, write } from './support.js';

const r = String.raw;
const latex = (options) => write('latex', options, ['Keyword.Type', 'int'], ['Text', ' a_1']);
const bare = (options, ...pairs) => write('latex', { nowrap: true, ...options }, ...pairs);
const environment = (settings = '', name = 'Verbatim') =>
  `\\begin{${name}}[commandchars=\\\\\\{\\}${settings}]\n\\PY{k+kt}{int} a\\PYZus{}1\n\\end{${name}}\n`;

test.each([
  [{}, environment()],
  [{ nowrap: true }, r`\PY{k+kt}{int} a\PYZus{}1`],
  [{ linenos: true, linenostart: 4, linenostep: 2 }, environment(',numbers=left,firstnumber=4,stepnumber=2')],
  [{ verboptions: 'frame=single' }, environment(',frame=single')],
  [{ envname: 'BVerbatim' }, environment('', 'BVerbatim')],
  [{ commandprefix: 'Q' }, environment().replaceAll('PY', 'Q')],
])('%j', (options, expected) => {
  expect(latex(options)).toBe(expected);
});

test('full writes a document', () => {
  const document = latex({ full: true, docclass: 'book', preamble: r`\usepackage{x}`, title: 'a}\n\n%', style });
  expect(document).toMatch(/^\\documentclass\{book\}.*\\usepackage\{x\}.*\\end\{document\}\n$/s);
  expect(document).toContain(stylesheet(style, { format: 'latex' }));
  expect(document).toContain(`${r`\section*{a\PYZcb{} \PYZpc{}}`}\n${environment()}`);
  expect(document).not.toContain('pagecolor');
  expect(latex({ full: true, style: 'vim' })).toContain(r`\pagecolor[rgb]{0.00,0.00,0.00}\color[rgb]{0.80,0.80,0.80}`);
});

test('the macros draw each attribute and define every command that is written', () => {
  const macros = stylesheet(style, { format: 'latex', commandprefix: 'Q' });
  expect(macros).toContain(
    r`Q@k+kt\endcsname#1{\setlength{\fboxsep}{0pt}\colorbox[rgb]{0.00,0.00,1.00}{\strut\textcolor[rgb]{1.00,0.00,0.00}{\textbf{\textit{\underline{#1}}}}}}`,
  );
  expect(macros).toMatch(/Q@err.*\\fbox/);
  const all = String.fromCharCode(...Array(300).keys());
  for (const command of bare({ commandprefix: 'Q' }, ['Keyword', all]).match(/\\Q\w*/g))
    expect(macros).toContain(`\\def${command}`);
});

test('characters past Latin-1 come with a stand-in', () => {
  expect(bare({}, ['Text', 'éλ😀'])).toBe(r`é\PYZuc{\ensuremath{\lambda}}{λ}\PYZuc{\scriptsize[U+1F600]}{😀}`);
});

test('texcomments leaves comments as LaTeX, but for their marker', () => {
  expect(bare({ texcomments: true }, ['Comment.Single', r`%% \emph{a}`])).toBe(r`\PY{c+c1}{\PYZpc{}\PYZpc{} \emph{a}}`);
  expect(bare({ texcomments: true }, ['Comment.Preproc', 'a_b'])).toBe(r`\PY{c+cp}{a\PYZus{}b}`);
});

test('mathescape leaves formulas in comments', () => {
  expect(bare({ mathescape: true }, ['Comment', '_ $a_1$ $'], ['Text', '$a$'])).toBe(
    r`\PY{c}{\PYZus{} $a_1$ \PYZdl{}}\PYZdl{}a\PYZdl{}`,
  );
  expect(latex({ mathescape: true })).toContain('codes={\\catcode`\\$=3');
});

test('escapeinside spans tokens, but not lines, and does not start in a string', () => {
  const escaped = (...pairs) => bare({ escapeinside: '||' }, ...pairs);
  expect(escaped(['Operator', '+|'], ['Error', '\\'], ['Name', 'pi'], ['Operator', '|_'])).toBe(
    r`\PY{o}{+}\pi\PY{o}{\PYZus{}}`,
  );
  expect(escaped(['Text', '|_\n_|'])).toBe('|\\PYZus{}\n\\PYZus{}|');
  expect(escaped(['String', '|_|'])).toBe(r`\PY{l+s}{|\PYZus{}|}`);
  expect(escaped(['Comment', r`|\pi|`])).toBe(r`\PY{c}{\pi}`);
  expect(bare({ escapeinside: '^]' }, ['Text', r`^\a] ^`])).toBe(r`\a \PYZca{}`);
  expect(bare({ escapeinside: '||', mathescape: true }, ['Comment', '|_|'])).toBe(r`\PY{c}{|\PYZus{}|}`);
  expect(bare({ escapeinside: '()' }, ['Text', '('.repeat(200_000)])).toHaveLength(200_000);
});

test.each([
  ['{- note -}', r`\PYZob{}\PYZhy{} note \PYZhy{}\PYZcb{}`],
  [r`{ \emph{a}}`, r`\PYZob{} \emph{a}\PYZcb{}`],
  ['# {# a #} {\\bf b}', r`\PYZsh{} \PYZob{}\PYZsh{} a \PYZsh{}\PYZcb{} {\bf b}`],
  [r`; a_b $ \ref{c_d} ,,`, r`; a\PYZus{}b \PYZdl{} \ref{c_d} ,{},`],
  [r`; $x\in[0,1)$ \rule[-1pt]{1em}{1pt}`, r`; $x\in[0,1)$ \rule[-1pt]{1em}{1pt}`],
  ['; {\n} \\', `${r`; \PYZob{}}`}\n${r`\PY{c}{\PYZcb{} \PYZbs{}`}`],
])('under texcomments, only what is whole on its line is LaTeX: %j', (comment, expected) => {
  expect(bare({ texcomments: true }, ['Comment', comment])).toBe(`\\PY{c}{${expected}}`);
});

test('under mathescape, what is no formula is text', () => {
  expect(bare({ mathescape: true }, ['Comment', '$$ a'])).toBe(r`\PY{c}{\PYZdl{}\PYZdl{} a}`);
  expect(bare({ mathescape: true }, ['Comment', '$a{$'])).toBe(r`\PY{c}{\PYZdl{}a\PYZob{}\PYZdl{}}`);
});

test.each([{ mathescape: true }, { texcomments: true }, { escapeinside: '||' }])('a prime under %j', (options) => {
  expect(bare(options, ['Comment', r`|$g'(x) f''_1 \'e$|`])).toContain(
    r`$g\ifmmode^{\prime}\else'\fi{}(x) f\ifmmode^{\prime\prime}\else''\fi_1 \'e$`,
  );
});

test('a string that a prime seems to start hides no later escape', () => {
  expect(bare({ escapeinside: '||' }, ['Text', '|$g'], ['String', r`'$| a |\pi|`])).toBe(
    r`$g\ifmmode^{\prime}\else'\fi{}$ a \pi`,
  );
});

test('tabs are obeyed, and stand outside every group', () => {
  expect(write('latex', { verboptions: 'tabsize=4' }, ['Comment', 'a\tb'])).toContain(
    ',obeytabs,tabsize=4]\n\\PY{c}{a}\t\\PY{c}{b}\n',
  );
  expect(bare({ texcomments: true }, ['Comment', '\\emph{a\tb}\tc'])).toBe('\\PY{c}{\\emph{a b}}\t\\PY{c}{c}');
});
