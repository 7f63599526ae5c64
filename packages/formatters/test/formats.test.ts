import { describe, expect, test } from 'vitest';
import { style, write } from './support.js';

const r = String.raw;
const sample = (name, options) => write(name, { style, ...options }, ['Keyword', 'if\nx'], ['Text', ' a\n']);
const around = (open, close) => `${open}if${close}\n${open}x${close} a\n`;
const RESET = '\x1b[0m';

test.each([
  ['text', {}, 'if\nx a\n'],
  ['terminal', {}, around('\x1b[34m', RESET)],
  ['terminal', { bg: 'dark' }, around('\x1b[94m', RESET)],
  ['terminal', { colorscheme: { Keyword: ['*red*', '_white_'] } }, around('\x1b[31;1m', RESET)],
  ['terminal', { colorscheme: 'Keyword=red,_white_', bg: 'dark' }, around('\x1b[97;4m', RESET)],
  ['terminal', { colorscheme: 'Name=red', linenos: true }, '0001: if\n0002: x a\n'],
  ['terminal256', {}, around('\x1b[38;5;196;48;5;21;1;3;4m', RESET)],
  ['terminal256', { style: 'vs', linenos: true }, `0001: \x1b[38;5;21mif${RESET}\n0002: \x1b[38;5;21mx${RESET} a\n`],
  ['terminal16m', {}, around('\x1b[38;2;255;0;0;48;2;0;0;255;1;3;4m', RESET)],
  ['terminal16m', { style: 'trac', linenos: true }, `0001: \x1b[1mif${RESET}\n0002: \x1b[1mx${RESET} a\n`],
  ['irc', {}, around('\x0302', '\x0f')],
  ['irc', { bg: 'dark' }, around('\x0312', '\x0f')],
  [
    'irc',
    { colorscheme: 'Keyword=*_green_*', linenos: true },
    '0001: \x0303\x02\x1fif\x0f\n0002: \x0303\x02\x1fx\x0f a\n',
  ],
  ['bbcode', {}, around('[color=#ff0000][b][i][u]', '[/u][/i][/b][/color]')],
  [
    'bbcode',
    { style: 'trac', codetag: true, monofont: true },
    `[code][font=monospace]${around('[b]', '[/b]')}[/font][/code]\n`,
  ],
  [
    'pango',
    {},
    `<tt>${around('<span fgcolor="#ff0000"><span bgcolor="#0000ff"><b><i><u>', '</u></i></b></span></span>')}</tt>`,
  ],
  [
    'groff',
    {},
    '.defcolor ff0000 rgb #ff0000\n.nf\n.ft CR\n\\&\\m[ff0000]\\f[CBI]if\\f[CR]\\m[]\n\\&\\m[ff0000]\\f[CBI]x\\f[CR]\\m[] a\n.ft R\n.fi\n',
  ],
  [
    'groff',
    { style: 'trac', monospaced: false, linenos: true, wrap: 2 },
    '.nf\n.ft R\n\\&   1 \\f[B]if\\f[R]\n\\&   2 \\f[B]x\\f[R] \n\\&     a\n.ft R\n.fi\n',
  ],
  ['raw', {}, "Token.Keyword\t'if\\nx'\nToken.Text\t' a\\n'\n"],
])('%s %j', (name, options, expected) => {
  expect(sample(name, options)).toBe(expected);
});

test('terminal256 uses the greys too', () => {
  expect(write('256', {}, ['Operator', '+'])).toBe(`\x1b[38;5;241m+${RESET}`);
});

test('raw writes Python literals, and colours errors', () => {
  expect(write('raw', {}, ['Number.Hex', "é\x1b😀\u2028'\\"], ['Text', `'"`])).toBe(
    "Token.Literal.Number.Hex\t\"\\xe9\\x1b\\U0001f600\\u2028'\\\\\"\nToken.Text\t'\\'\"'\n",
  );
  expect(write('raw', { error_color: 'red' }, ['Error', '?'], ['Text', 'a'])).toBe(
    `\x1b[31mToken.Error\t'?'${RESET}\nToken.Text\t'a'\n`,
  );
});

describe('svg', () => {
  const plain = (options) => write('svg', { style, nowrap: true, ...options }, ['Text', 'a b\nc\td\n']);
  const row = (x, y, text) => `<text x="${x}" y="${y}" xml:space="preserve">${text}</text>\n`;

  test('a document has a size, the theme and the font', () => {
    const svg = sample('svg', { fontfamily: 'Hack', fontsize: '10px' });
    expect(svg).toContain(
      'width="25" height="30" viewBox="0 0 25 30">\n<rect width="100%" height="100%" fill="#ffffff"/>',
    );
    expect(svg).toContain('<g font-family="Hack" font-size="10px" fill="#000000">');
    expect(svg).toContain(
      row(0, 10, '<tspan fill="#ff0000" font-weight="bold" font-style="italic" text-decoration="underline">if</tspan>'),
    );
  });

  test.each([
    ['18pt', 24],
    ['2em', 32],
    ['2REM', 32],
    ['150%', 24],
    ['0.5in', 48],
    ['xx-large', 32],
  ])('the image has room for a font of %s', (fontsize, pixels) => {
    const sizeOf = (fontsize) => /viewBox="[^"]+"/.exec(sample('svg', { fontsize }))[0];
    expect(sizeOf(fontsize)).toBe(sizeOf(`${pixels}px`));
    expect(sample('svg', { fontsize })).toMatch(/<svg [^>]* font-size="16px">/);
  });

  test('places lines and keeps their spaces', () => {
    expect(plain()).toBe(row(0, 14, 'a&#160;b') + row(0, 33, `c${'&#160;'.repeat(7)}d`));
    expect(plain({ spacehack: false, xoffset: 1, yoffset: 2, ystep: 3 })).toBe(
      row(1, 2, 'a b') + row(1, 5, 'c       d'),
    );
    expect(plain({ fontsize: '1em' })).toMatch(/y="20".*y="45"/s);
  });

  test('numbers lines', () => {
    expect(plain({ spacehack: false, linenos: true, linenostart: 3, linenostep: 2, linenowidth: 11 })).toBe(
      `${row(30, 14, 'a b')}<text x="11" y="33" text-anchor="end" fill="#888888">4</text>${row(30, 33, 'c       d')}`,
    );
  });
});

describe('rtf', () => {
  const plain = (options) => write('rtf', { style, ...options }, ['Text', 'a\nb\n']);

  test('a document has its font, colours and paragraphs', () => {
    expect(sample('rtf', { fontface: 'Hack', fontsize: 18 }).split('\n')).toEqual([
      r`{\rtf1\ansi\uc1\deff0{\fonttbl{\f0\fmodern\fprq1\fcharset0 Hack;}}`,
      r`{\colortbl;\red255\green0\blue0;\red0\green0\blue255;\red0\green0\blue0;}`,
      r`\f0\fs18\cf3`,
      r`\pard {\cf1\chcbpat2\b\i\ul if}\par`,
      r`\pard {\cf1\chcbpat2\b\i\ul x} a\par`,
      '}',
      '',
    ]);
    expect(write('rtf', { style }, ['Error', '?'])).toContain(r`{\chbrdr\brdrs\brdrcf1 ?}`);
    expect(plain({ style: 'vim' })).toContain(r`\pard\cbpat1 a`);
  });

  test('numbers lines', () => {
    expect(plain({ linenos: true })).toContain(r`{\fs24\cf1 1  }a`);
    const rtf = plain({
      linenos: true,
      linenostart: 9,
      linenostep: 2,
      lineno_fontsize: 8,
      lineno_padding: 1,
      lineno_color: '010203',
    });
    expect(rtf).toContain('\\pard {\\fs8\\cf1    }a\\par\n\\pard {\\fs8\\cf1 10 }b');
    expect(rtf).toContain(r`\colortbl;\red1\green2\blue3;`);
  });

  test('highlights lines', () => {
    expect(plain({ hl_lines: [2], hl_color: '#040506' })).toMatch(
      /;\\red4\\green5\\blue6;.*\\pard a.*\\pard\\cbpat1 b/s,
    );
    expect(plain({ hl_lines: [5], linenostart: 5, hl_linenostart: true })).toMatch(/\\pard\\cbpat1 a.*\\pard b/s);
  });
});

test('testcase writes a test in Python', () => {
  expect(write('testcase', {}, ['String.Single', "'é\u200b'"], ['Text', '\n'])).toBe(`    def testNeedsName(lexer):
        fragment = "'é\\u200b'\\n"
        tokens = [
            (Token.Literal.String.Single, "'é\\u200b'"),
            (Token.Text, '\\n'),
        ]
        assert list(lexer.get_tokens(fragment)) == tokens
`);
});
