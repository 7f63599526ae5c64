import { describe, expect, test } from 'vitest';
import { expectTypes, registry, tokensOf } from './support.js';

/** A test for each case: its name, the code, and the pieces with their types. */
function cases(language, list) {
  test.each(list)('%s', (_, code, ...pieces) => expectTypes(language, code, pieces));
}

describe.each(['javascript', 'jsx', 'typescript', 'tsx'])('%s', (language) => {
  test.each(['a', 'é', 'a[0]', 'f()', '1', '"1"', 'i++', 'a.return', 'a /* c */', 'a\n', 'a // c\n'])(
    'a slash after %j divides',
    (value) =>
      expectTypes(language, `${value} / b / 2`, [
        [' / ', 'Operator'],
        ['b', 'Name'],
        ['2', 'Number'],
      ]),
  );

  test.each([
    '',
    'a = ',
    'f(',
    'a ? ',
    '!',
    'return ',
    'return',
    'typeof ',
    '() => ',
    '{}\n',
    'a + /* c */ ',
    'if (a) ',
  ])('a slash after %j starts a regular expression', (before) =>
    expectTypes(language, `${before}/[/"]\\/'/g.test(b)`, [
      [`/[/"]\\/'/g`, 'String.Regex'],
      ['test', 'Name.Function'],
    ]),
  );

  cases(language, [
    [
      'a substitution may divide',
      '`a ${b / 2} c`; d / e // f',
      ['b', 'Name'],
      ['c`', 'String'],
      ['e', 'Name'],
      ['// f', 'Comment'],
    ],
    [
      'templates nest',
      '`a ${b ? `c ${{ d }.d} e` : f} g`; 1',
      ['c', 'String'],
      ['d', 'Name'],
      ['e`', 'String'],
      ['f', 'Name'],
      ['g`', 'String'],
      ['1', 'Number'],
    ],
    ['an escaped marker opens no substitution', '`\\${a} \\` b`; c', ['${a} \\` b`', 'String.Backtick'], ['c', 'Name']],
    [
      'a string holds backticks and comment markers',
      "'` // /*'; a; `b`",
      ["'` // /*'", 'String'],
      ['a', 'Name'],
      ['b', 'String'],
    ],
    ['a comment holds quotes, and does not nest', '/* \' /* ` */ a // "\nb', ['a', 'Name'], ['b', 'Name']],
    ['an unclosed string ends with its line', 'a = "b\nlet c', ['"b', 'String'], ['let', 'Keyword.Declaration']],
    [
      'numbers have separators',
      '1_000.5e1_0, 0xff_ff, 1_0n',
      ['1_000.5e1_0', 'Number.Float'],
      ['0xff_ff', 'Number.Hex'],
      ['1_0n', 'Number.Integer'],
    ],
    [
      'a keyword may name a property',
      'a = { class: b.new, default: c?.if }',
      ['class', 'Name'],
      ['new', 'Name'],
      ['default', 'Name'],
      ['if', 'Name'],
    ],
    ['a spread is no property', '[...await a, ...this.b]', ['await', 'Keyword'], ['this', 'Keyword']],
    [
      'contextual keywords are names elsewhere',
      'for (const type of set) from = of(get)',
      ['type', 'Name'],
      ['of', 'Keyword'],
      ['set', 'Name'],
      ['from', 'Name'],
      ['of', 'Name.Function'],
      ['get', 'Name'],
    ],
    ['a default label is a keyword', 'switch(a){case 1:b;default:0}', ['default', 'Keyword']],
    [
      'decorators and private names',
      '@a.b class C { #d() { #e in f } }',
      ['@a.b', 'Name.Decorator'],
      ['C', 'Name.Class'],
      ['#d', 'Name.Function'],
      ['#e', 'Name'],
    ],
    [
      'a name given a function is one',
      'const f = async (a) => b ? false : () => c',
      ['f', 'Name.Function'],
      ['false', 'Keyword.Constant'],
    ],
    [
      'JSX text holds apostrophes',
      "a = <p>We're {b} // c</p>; let d",
      ["We're", 'Text'],
      ['b', 'Name'],
      ['// c', 'Text'],
      ['let', 'Keyword'],
    ],
    [
      'a JSX comment has braces',
      '<a b="c">{/* d */}</a>',
      ['{', 'Punctuation'],
      ['/* d */', 'Comment'],
      ['}', 'Punctuation'],
    ],
    ['a backslash is no escape in an attribute', '<a b="\\" c />', ['"\\"', 'String'], ['c', 'Name.Attribute']],
    ['a call in JSX text does not end the element', "<a>\n  f();\n  it's\n</a>", ["it's", 'Text']],
    [
      'a comparison opens no tag',
      'for (;i<n;) a <b; let c',
      ['n', 'Name.Other'],
      ['b', 'Name.Other'],
      ['let', 'Keyword'],
    ],
    [
      'code goes on after an unclosed tag',
      'a = <KEY>;\nif (b) <p c="d">\nconst e',
      ['if', 'Keyword'],
      ['const', 'Keyword'],
    ],
  ]);
});

describe.each(['typescript', 'tsx'])('%s types', (language) => {
  cases(language, [
    [
      'type arguments are no tag',
      'let a: P<Q> = f<R>("s"); // c',
      ['Q', 'Keyword.Type'],
      ['f', 'Name.Function'],
      ['R', 'Keyword.Type'],
      ['"s"', 'String'],
      ['// c', 'Comment'],
    ],
    [
      'type parameters are no tag',
      'f = <T,>(a: T) => <U extends V>(b) => 1',
      ['T', 'Keyword.Type'],
      ['V', 'Keyword.Type'],
      ['1', 'Number'],
    ],
    [
      'a value after a colon is no type',
      'f({ a: B, c: d ? E : F }); switch (g) { case 1: H }',
      ['B', 'Name'],
      ['F', 'Name'],
      ['H', 'Name'],
    ],
    [
      'a type ends where its value starts',
      'let a: (b: C) => D[] | E = F',
      ['D', 'Keyword.Type'],
      ['E', 'Keyword.Type'],
      ['F', 'Name'],
    ],
    [
      'conditional types nest',
      'type A = B extends C ? D extends E ? F : G : H\nI',
      ['G', 'Keyword.Type'],
      ['H', 'Keyword.Type'],
      ['I', 'Name'],
    ],
    ['a template type holds types', 'type A = `b${C}`', ['b', 'String'], ['C', 'Keyword.Type']],
    [
      'a renamed import is no type',
      'import { a as B } from "c"; import type * as D from "e"',
      ['B', 'Name'],
      ['type', 'Keyword'],
      ['D', 'Name'],
    ],
    ['an assertion may be divided', 'a! / b / (c as D / e / 2)', ['b', 'Name'], ['D', 'Keyword.Type'], ['e', 'Name']],
  ]);

  test('a long file leaves no state behind', () => {
    expect(() => tokensOf(language, 'a ? b; f(c<D); type E = F extends G; let h?;\n'.repeat(1100))).not.toThrow();
  });
});

test('angle brackets assert a type in TypeScript, and open an element in TSX', () => {
  expectTypes('typescript', 'a = <B>c + 1', [
    ['B', 'Keyword.Type'],
    ['1', 'Number'],
  ]);
  expectTypes('tsx', 'a = <B>c + 1', [
    ['B', 'Name.Tag'],
    ['1', 'Text'],
  ]);
});

describe.each(['html', 'xml', 'vue', 'svelte', 'astro'])('%s', (language) => {
  cases(language, [
    [
      'a value holds the other quote, and a backslash',
      `<a b='"c" <!-- \\'>d</a>`,
      [`'"c" <!-- \\'`, 'String'],
      ['d', 'Text'],
    ],
    ['a comment holds quotes and tags', `<!-- it's <a> <!-- -->b`, ["it's <a>", 'Comment'], ['b', 'Text']],
    ['entities', 'a &amp; &#x41; & b', ['&amp;', 'Name.Entity'], ['&#x41;', 'Name.Entity'], ['& b', 'Text']],
    ['an unclosed tag ends at the next', '<a b\n<c>', ['c', 'Name.Tag']],
  ]);
});

test.each(['html', 'xml', 'vue', 'svelte', 'jsx', 'tsx', 'mdx'])(
  'in %s, the apostrophe of a placeholder opens no value',
  (language) => {
    expectTypes(language, "<a><your app's key>\n<b c='d'/></a>", [
      ['b', 'Name.Tag'],
      ["'d'", 'String'],
    ]);
  },
);

test.each(['html', 'xml', 'vue', 'svelte', 'astro'])(
  'in %s, a tag goes on after a placeholder for a value',
  (language) => {
    expectTypes(language, '<img src=<your image> alt="a">', [
      ['<your image>', 'String'],
      ['alt', 'Name.Attribute'],
    ]);
  },
);

describe('html', () => {
  cases('html', [
    [
      'a script ends at its closing tag, even in a comment',
      '<SCRIPT>let a // b</Script>c',
      ['let', 'Keyword'],
      ['Script', 'Name.Tag'],
      ['c', 'Text'],
    ],
    ['an unclosed style runs to the end', '<style>a { top: 0', ['0', 'Number']],
    ['an import map is JSON', '<script id=a type=importmap>{"b": 1}</script>', ['"b"', 'Name.Tag']],
    ['a template is markup', '<script type="text/html"><b>if</b></script>', ['b', 'Name.Tag'], ['if', 'Text']],
    ['a script of unknown type is text', '<script type="text/plain">if <b></script>', ['if <b>', 'Text']],
    ['only the type attribute chooses', '<script data-type="json">if</script>', ['if', 'Keyword']],
  ]);
});

describe.each(['css', 'scss', 'less'])('%s', (language) => {
  cases(language, [
    ['a quoted address holds semicolons', '@import url("a;b"); /* c */', ['"a;b"', 'String'], ['/* c */', 'Comment']],
    ['a bare address holds comment markers', 'a { b: url(//c/*d;e); top: 0 }', ['//c/*d;e', 'String'], ['0', 'Number']],
    ['a string holds comment markers and braces', 'a: "/* } \\" //" 1', ['"/* } \\" //"', 'String'], ['1', 'Number']],
    ['a comment holds quotes, and does not nest', "/* it's /* */ a {}", ['a', 'Name.Tag']],
    [
      'a nested selector is no declaration',
      'a { li:empty { color:red } }',
      ['li', 'Name.Tag'],
      ['empty', 'Name.Decorator'],
      ['color', 'Keyword'],
      ['red', 'Keyword.Constant'],
    ],
    [
      'declarations may be bare, and lack semicolons',
      'top: 1px\n--gap: 2',
      ['top', 'Keyword'],
      ['px', 'Keyword.Type'],
      ['--gap', 'Name.Variable'],
    ],
    ['a selector may be bare', 'a:hover', ['a', 'Name.Tag'], ['hover', 'Name.Decorator']],
    [
      'an exponent is told from a unit',
      'a: 1e3 2em',
      ['1e3', 'Number.Float'],
      ['2', 'Number.Integer'],
      ['em', 'Keyword.Type'],
    ],
  ]);
});

describe('scss', () => {
  cases('scss', [
    ['interpolations nest', 'a: "b #{f("c #{$d}")} e" 1', ['$d', 'Name.Variable'], ['e"', 'String'], ['1', 'Number']],
    ['an escaped marker opens no interpolation', 'a: "\\#{$b}"', ['{$b}', 'String']],
    [
      'the indented syntax',
      '=m($a)\n  top: $a\n.b\n  +m(1)',
      ['m', 'Name.Function'],
      ['top', 'Keyword'],
      ['b', 'Name.Class'],
      ['m', 'Name.Function'],
    ],
  ]);

  test('sass finds the indented syntax', () => expect(registry.findByName('sass').name).toBe('Sass'));
});

describe('less', () => {
  cases('less', [
    [
      'a variable is told from an at-rule',
      '@media: 1; @media print {}',
      ['@media', 'Name.Variable'],
      ['@media', 'Keyword'],
    ],
    [
      'semicolons part the arguments of a mixin',
      '.m(@a; 2) when (@a) {}',
      ['m', 'Name.Function'],
      ['2', 'Number'],
      ['when', 'Operator.Word'],
    ],
    ['strings interpolate', 'a: "b @{c} d"', ['@{c}', 'String.Interpol'], ['d"', 'String.Double']],
  ]);
});

test.each([
  [
    'sass',
    '// a\n  b\n\n  c\nd\n  top: 0',
    [
      ['b', 'Comment'],
      ['c', 'Comment'],
      ['d', 'Name.Tag'],
    ],
  ],
  [
    'sass',
    'a\n  /* b\n    c\n  top: 0',
    [
      ['c', 'Comment'],
      ['top', 'Keyword'],
    ],
  ],
  [
    'sass',
    'a\n  top: 0\n  b\n    color: red // c\n      d',
    [
      ['b', 'Name.Tag'],
      ['// c', 'Comment'],
      ['d', 'Name.Tag'],
    ],
  ],
  [
    'sass',
    'a {\n  /* b\n   */\n  color:red;\n}',
    [
      ['*/', 'Comment'],
      ['color', 'Keyword'],
    ],
  ],
  [
    'html',
    '<TEXTAREA rows=2><!-- &lt; <b></textarea><i>',
    [
      ['rows', 'Name.Attribute'],
      ['<!--', 'Text'],
      ['&lt;', 'Name.Entity'],
      ['<b>', 'Text'],
      ['textarea', 'Name.Tag'],
      ['i', 'Name.Tag'],
    ],
  ],
  [
    'html',
    '<title>a <b "c</title><p>',
    [
      ['<b "c', 'Text'],
      ['p', 'Name.Tag'],
    ],
  ],
  ['html', '<title>\n<b>', [['b', 'Name.Tag']]],
])('%s reads %j', (language, code, pieces) => expectTypes(language, code, pieces));

test('an XML tag cannot hold a section sign', () => expectTypes('xml', '<a b="c" § d="e">', [['§', 'Error']]));
