import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

describe('markdown', () => {
  test('front matter is YAML or TOML, and only at the start', () => {
    expectTypes('markdown', '---\na: "b" # c\n---\n', [
      ['"b"', 'String'],
      ['# c', 'Comment'],
    ]);
    expectTypes('markdown', '+++\na = 1\n+++\n', [['1', 'Number']]);
    expectTypes('markdown', '---\n\n# a\n\n---\n', [['# a', 'Generic.Heading']]);
  });

  test('a fence is lexed in its language, which ends with it', () => {
    expectTypes('markdown', '```js{1}\nlet a = `b\n```\nlet', [
      ['let', 'Keyword'],
      ['`b', 'String'],
      ['let', 'Text'],
    ]);
  });

  test('a fence ends only at a marker as long, alone, and not indented further', () => {
    expectTypes('markdown', '````py\n```\n````a\n    ````\npass\n`````\npass', [
      ['pass', 'Keyword'],
      ['pass', 'Text'],
    ]);
  });

  test('a fence in a quote is lexed without the marks, and ends with the quote', () => {
    expectTypes('markdown', '> ```js\n> /* a\n> b */ let\n\nlet', [
      ['/* a', 'Comment'],
      ['>', 'Keyword'],
      ['b */', 'Comment'],
      ['let', 'Keyword'],
      ['let', 'Text'],
    ]);
  });

  test('handlecodeblocks may be turned off', () => {
    expectTypes('markdown', '```py\npass\n```', [['pass', 'String']], { handlecodeblocks: false });
  });

  test('a comment marker in a code span opens nothing', () => {
    expectTypes('markdown', "`<!--` a <!-- it's `\n# b --> c", [
      ['`<!--`', 'String'],
      ['a', 'Text'],
      ["it's `\n# b -->", 'Comment'],
      ['c', 'Text'],
    ]);
  });

  test('stray markers are text', () => {
    expectTypes('markdown', 'a_b_c 2 * 3 * 4 [d ` e <f', [['a_b_c 2 * 3 * 4 [d ` e <f', 'Text']]);
  });
});

describe('mdx', () => {
  test('imports and exports end at a blank line', () => {
    expectTypes('mdx', 'export const a = 1\n\nconst b', [
      ['const', 'Keyword'],
      ['const', 'Text'],
    ]);
  });

  test('an expression ends at its own brace', () => {
    expectTypes('mdx', '{f({ a: "}" }, `b ${1} }`) /* it\'s } */} new', [
      ['"}"', 'String'],
      ['1', 'Number'],
      ["it's }", 'Comment'],
      ['new', 'Text'],
    ]);
  });

  test('the children of a tag are Markdown', () => {
    expectTypes('mdx', "<A b={1}>it's *c* \\{2}</A>", [
      ['A', 'Name.Tag'],
      ['1', 'Number'],
      ["it's", 'Text'],
      ['*c*', 'Generic.Emph'],
      ['2', 'Text'],
    ]);
  });

  test('handlecodeblocks may be turned off', () => {
    expectTypes('mdx', '```py\npass\n```', [['pass', 'String']], { handlecodeblocks: false });
  });
});

describe('latex', () => {
  test('escaped markers open nothing', () => {
    expectTypes('latex', '5\\% a \\$ b \\\\% c $', [
      ['a', 'Text'],
      ['b', 'Text'],
      ['% c $', 'Comment'],
    ]);
  });

  test('verbatim text holds no comments or formulas', () => {
    expectTypes('latex', '\\verb+% $\\+ a \\url{b%20} \\begin{verbatim}\n% $\n\\end{verbatim}', [
      ['+% $\\+', 'String'],
      ['a', 'Text'],
      ['b%20', 'Text'],
      ['% $', 'String'],
      ['\\end', 'Keyword'],
    ]);
  });

  test('an unclosed formula ends with its paragraph', () => {
    expectTypes('latex', '$1 +\n\n\\par', [
      ['1', 'Number'],
      ['\\par', 'Keyword'],
    ]);
  });

  test('a definition may hold the start of a formula', () => {
    expectTypes('latex', '\\def\\be{\\begin{equation}} \\par', [['\\par', 'Keyword']]);
  });
});

describe('pseudo', () => {
  test('keywords are known in any case, and more may be added', () => {
    expectTypes(
      'pseudo',
      'WHILE a Do SPAWN b',
      [
        ['WHILE', 'Keyword'],
        ['a', 'Name'],
        ['Do', 'Keyword'],
        ['SPAWN', 'Keyword'],
      ],
      { keywords: ['spawn'] },
    );
  });

  test('a prime opens no string', () => {
    expectTypes('pseudo', "a' ← b' + '//' // it's", [
      ['b', 'Name'],
      ["'//'", 'String'],
      ["// it's", 'Comment'],
    ]);
  });
});

test.each([
  [
    'latex',
    '\\[ \\lstinline[a=b]|$%| \\mintinline{c}{%} \\] x % y',
    [
      ['$%', 'String'],
      ['%', 'String'],
      ['x', 'Text'],
      ['% y', 'Comment'],
    ],
  ],
  [
    'latex',
    '$\\verb|%|$ x',
    [
      ['%', 'String'],
      ['x', 'Text'],
    ],
  ],
  [
    'mdx',
    "> a\nexport const b's\n\nimport the team's data\n\nimport c from 'd'",
    [
      ["export const b's", 'Generic.Emph'],
      ["import the team's data", 'Text'],
      ["'d'", 'String'],
    ],
  ],
  [
    'mdx',
    "a\nimport b from 'c'\n\n<D />\nexport const e = 1",
    [
      ["import b from 'c'", 'Text'],
      ['1', 'Number'],
    ],
  ],
])('%s reads %j', (language, code, pieces) => expectTypes(language, code, pieces));
