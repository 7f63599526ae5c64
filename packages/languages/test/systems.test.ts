import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

/** A test for each row: its title, the code, and then pieces of the code with their types, in turn. */
function check(language, rows) {
  test.each(rows)('%s', (_title, code, ...cells) => {
    expectTypes(
      language,
      code,
      cells.flatMap((cell, i) => (i % 2 ? [] : [[cell, cells[i + 1]]])),
    );
  });
}

describe.each(['c', 'cpp', 'objective-c'])('%s and its preprocessor', (language) => {
  check(language, [
    [
      'a comment outlasts its directive',
      "#include <a.h> /* x\nit's */\nint n;",
      '<a.h>',
      'Comment.PreprocFile',
      "it's */",
      'Comment.Multiline',
      'int',
      'Keyword.Type',
    ],
    ['a directive outlasts its comment', '#define A /*\n*/ 1\nint n;', '1', 'Comment.Preproc', 'int', 'Keyword'],
    ['a backslash continues a directive', '#define A \\\n  int\nlong n;', 'int', 'Comment.Preproc', 'long', 'Keyword'],
    ['a backslash continues a line comment', '// a \\\nint\nlong n;', 'int', 'Comment.Single', 'long', 'Keyword'],
    [
      'a separator in a directive opens nothing',
      "#define A 1'000 // b\nint n;",
      '// b',
      'Comment.Single',
      'int',
      'Keyword',
    ],
    [
      'literals in a directive hide comment markers',
      `#define A '"' "/*" // b`,
      '"/*"',
      'Comment.Preproc',
      '// b',
      'Comment.Single',
    ],
    [
      'a macro marks its calls',
      '#define F(x) g(sizeof(x))',
      'F',
      'Name.Function',
      'g',
      'Name.Function',
      'sizeof',
      'Comment.Preproc',
    ],
    [
      '#if 0 ends at its own #else',
      "#if 0\n#if A\n#else\nit's\n#endif\nint\n#else\nlong n;",
      'int',
      'Comment',
      '#else',
      'Comment.Preproc',
      'long',
      'Keyword',
    ],
    ['a longer condition is not #if 0', '#if 0 || A\nint n;', 'int', 'Keyword'],
    [
      'digit separators',
      "a = 1'000'000 + 0xF'F + 'q';",
      "1'000'000",
      'Number.Integer',
      "0xF'F",
      'Number.Hex',
      "'q'",
      'String.Char',
    ],
    ['L makes no fraction of a whole number', 'a = 10L + 1.5L;', '10L', 'Number.Integer', '1.5L', 'Number.Float'],
    ['block comments do not nest', '/* a /* b */ int n;', 'int', 'Keyword'],
    [
      'comment markers in a string, and quotes in a comment',
      '"/* \\" //" /* " */ int',
      '//"',
      'String',
      '/* " */',
      'Comment',
      'int',
      'Keyword',
    ],
    ['an unclosed string ends with its line', 'f("a\nint n;', 'int', 'Keyword'],
  ]);

  test.each([
    ['stdlibhighlighting', 'size_t'],
    ['c99highlighting', 'uint_fast8_t'],
    ['c11highlighting', 'atomic_bool'],
    ['platformhighlighting', 'clockid_t'],
  ])('%s switches %s, and no other', (option, type) => {
    const all = ['size_t', 'uint_fast8_t', 'atomic_bool', 'clockid_t'];
    expectTypes(language, type, [[type, 'Keyword.Type']]);
    const pieces = all.map((word) => [word, word === type ? 'Name' : 'Keyword.Type']);
    expectTypes(language, all.join(' '), pieces, { [option]: false });
  });
});

describe('c', () => {
  check('c', [
    ['the keywords of C++ are names', 'struct class *new;', 'class', 'Name.Class', 'new', 'Name'],
    ['an unclosed attribute ends with its statement', '[[a(1;\nint f();', 'f', 'Name.Function'],
  ]);
});

describe('cpp', () => {
  check('cpp', [
    [
      'an alias names a namespace',
      'namespace fs = std::filesystem; x',
      'std',
      'Name.Scope',
      'filesystem',
      'Name.Namespace',
    ],
    [
      'a raw string ends at its own delimiter',
      'R"x(a)" )y" // \\)x"; int n;',
      'a)" )y" // \\',
      'String',
      'int',
      'Keyword',
    ],
    ['a raw string without a delimiter', 'R"(a "b"\n)"; int n;', '"b"', 'String', 'int', 'Keyword'],
    [
      'module and import are keywords in declarations only',
      'import a.b;\nint module = import;',
      'import',
      'Keyword',
      'a',
      'Name.Namespace',
      'module',
      'Name',
      'import',
      'Name',
    ],
    ['a call with template arguments', 'get<pair<A, B>>(x)', 'get', 'Name.Function'],
    ['a user-defined suffix is not split', 'a = 10us;', '10', 'Number', 'us', 'Name'],
  ]);
});

describe('objective-c', () => {
  check('objective-c', [
    [
      'a selector spans lines',
      '- (void)a:(int)b\n  c:(id)d;',
      'a:',
      'Name.Function',
      'b',
      'Name.Variable',
      'c:',
      'Name.Function',
    ],
    ['nested messages are no attribute', '[[box alloc] init]', 'alloc', 'Name.Function', 'init', 'Name.Function'],
    ['a sum that goes on is no method', 'a = b\n  - (c * d);', '-', 'Operator'],
    ['a boxed macro is no keyword', 'a = @VERSION;', '@', 'Literal', 'VERSION', 'Name'],
  ]);
});

describe('go', () => {
  check('go', [
    [
      'digit separators',
      '0x_F_F + 1_0.0_1 + 0_7',
      '0x_F_F',
      'Number.Hex',
      '1_0.0_1',
      'Number.Float',
      '0_7',
      'Number.Oct',
    ],
    ['a raw string has no escapes', '`"\n// \\` + nil', '// \\`', 'String', 'nil', 'Keyword'],
    [
      'comment markers in a string, and quotes in a comment',
      '"\\" //" /* ` /* */ nil',
      '//"',
      'String',
      '`',
      'Comment',
      'nil',
      'Keyword',
    ],
    ['a variadic type is no member', 'func f(a ...string) { a.string }', 'string', 'Keyword.Type', 'string', 'Name'],
    ['an unclosed string ends with its line', '"a\\n\nvar b', 'var', 'Keyword'],
  ]);
});

describe('rust', () => {
  check('rust', [
    [
      'lifetimes against characters',
      "f::<'a, 'b>('a', '\"', '\\'') as u8",
      "'a",
      'Name.Attribute',
      "'b",
      'Name.Attribute',
      "'a'",
      'String.Char',
      'as',
      'Keyword',
    ],
    [
      'a raw string ends at its own hashes',
      'r##"a "# // \\"## as r"\\" as',
      '"# // \\"##',
      'String',
      'as',
      'Keyword',
      'as',
      'Keyword',
    ],
    ['a string spans lines', '"a\n// \\" b" as', '// \\" b"', 'String', 'as', 'Keyword'],
    ['comments nest', '/* a /* " */ b */ let', 'b */', 'Comment', 'let', 'Keyword'],
    [
      'doc comments, and their look-alikes',
      '/// a\n//// b\n/**/ let /*! c */',
      '/// a',
      'String.Doc',
      '//// b',
      'Comment',
      'let',
      'Keyword',
      'c',
      'String.Doc',
    ],
    [
      'separators and suffixes',
      '1_0_u8 + 0xF_F + 1f32',
      '1_0_u8',
      'Number.Integer',
      '0xF_F',
      'Number.Hex',
      '1f32',
      'Number.Float',
    ],
    [
      'ranges and fields are no fractions',
      'a.0.1 + (2..3)',
      '0',
      'Number.Integer',
      '1',
      'Number.Integer',
      '..',
      'Operator',
    ],
    ['a hidden line is code', '# fn main() {\n#\n# }', '#', 'Comment.Preproc', 'fn', 'Keyword'],
    [
      'an inner attribute is no hashbang',
      '#![a = "]"] fn f',
      '#![a',
      'Comment.Preproc',
      '"]"',
      'String',
      'fn',
      'Keyword',
    ],
    ['an unclosed attribute ends at the next item', '#[derive([A\nstruct B;', 'struct', 'Keyword'],
    ['an inequality is no macro', 'a!=b!(c)', '!=', 'Operator', 'b!', 'Name.Function.Magic'],
  ]);
});

describe('zig', () => {
  check('zig', [
    ['a line string has no escapes or comments', '\\\\a " // \\\nconst', '" // \\', 'String', 'const', 'Keyword'],
    [
      'comment markers in a string, and quotes in a comment',
      '"\\" //" // "\nconst',
      '//"',
      'String',
      '// "',
      'Comment',
      'const',
      'Keyword',
    ],
    ['separators, and ranges', '1_0..0xF_F', '1_0', 'Number.Integer', '0xF_F', 'Number.Hex'],
    ['a quoted name', '@"if // a" + u7', '@"if // a"', 'Name', 'u7', 'Keyword.Type'],
  ]);
});

describe('swift', () => {
  check('swift', [
    [
      'division against regex',
      'a / b / c; d/e/f; g(/h"/, /) / 2',
      '/',
      'Operator',
      'b',
      'Name',
      'e',
      'Name',
      '/h"/',
      'String.Regex',
      '2',
      'Number',
    ],
    ['division in an interpolation', '"\\(a / 2) / b"', '2', 'Number', '/ b"', 'String'],
    ['an extended regex', '#/a/b // "/# as', 'a/b // "/#', 'String.Regex', 'as', 'Keyword'],
    ['interpolations nest', '"a \\(f("b\\(1))")) c" as', '1', 'Number', 'c"', 'String', 'as', 'Keyword'],
    ['an escaped backslash opens no interpolation', '"\\\\(1)" as', '(1)"', 'String', 'as', 'Keyword'],
    [
      'an extended string needs its hashes',
      '##"\\#(1) "# \\##(2) \\"## as',
      '(1) "#',
      'String',
      '2',
      'Number',
      'as',
      'Keyword',
    ],
    ['quotes in a multi-line string', '"""\n" // a \\"""\n""" as', '// a', 'String', 'as', 'Keyword'],
    ['an extended string may start with quotes', '#"""a"# as', 'as', 'Keyword'],
    ['comments nest', '/* a /* " */ b */ let', 'b */', 'Comment', 'let', 'Keyword'],
    ['separators, and ranges', '1_0...0xF_F', '1_0', 'Number.Integer', '0xF_F', 'Number.Hex'],
    ['modifiers and labels', 'open class A { f(for: open) }', 'open', 'Keyword', 'for', 'Name', 'open', 'Name'],
    ['an unclosed string ends with its line', '#"a\nlet b = "c\nvar', 'let', 'Keyword', 'var', 'Keyword'],
  ]);
});
