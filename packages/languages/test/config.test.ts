import { describe, expect, test } from 'vitest';
import { expectTypes, registry } from './support.js';

describe('yaml', () => {
  test('a quoted scalar may have a comment after it', () => {
    expectTypes('yaml', "- \"a #b\" # it's\n- 'c\\' # d", [
      ['"a #b"', 'String'],
      ["# it's", 'Comment'],
      ["'c\\'", 'String'],
      ['# d', 'Comment'],
    ]);
  });

  test('a block scalar is a string, whatever it holds', () => {
    expectTypes('yaml', 'a: > # b\n  "c": # d\n\n  - e\nf: 4 # g', [
      ['# b', 'Comment'],
      ['"c": # d', 'String'],
      ['- e', 'String'],
      ['f', 'Name.Tag'],
      ['4', 'Number'],
      ['# g', 'Comment'],
    ]);
  });

  test('a block scalar ends at the column of its key', () => {
    expectTypes('yaml', '- a: |\n    b\n  c: |\n  d: 1', [
      ['b', 'String'],
      ['c', 'Name.Tag'],
      ['d', 'Name.Tag'],
    ]);
  });

  test('a comment left of its text ends a block scalar', () => {
    expectTypes('yaml', 'a: |\n    b\n  # c\nd: |1\n    e\n # f', [
      ['# c', 'Comment'],
      ['# f', 'String'],
    ]);
  });

  test('a document marker ends a block scalar', () => {
    expectTypes('yaml', '--- |\na: b\n---\nc: d', [
      ['a: b', 'String'],
      ['---', 'Name.Namespace'],
      ['c', 'Name.Tag'],
    ]);
  });

  test('a further line of a plain scalar opens nothing', () => {
    expectTypes('yaml', 'a: b\n  "c\n  [d\ne: 1', [
      ['"c', 'Literal.Scalar.Plain'],
      ['[d', 'Literal.Scalar.Plain'],
      ['e', 'Name.Tag'],
    ]);
  });

  test('a quoted key after a plain scalar is no part of it', () => {
    expectTypes('yaml', '- a: b\n  "c": d', [['"c"', 'String']]);
  });

  test('only a whole scalar is a number or a constant', () => {
    expectTypes('yaml', '- 1.2.3\n- 4 x\n- true story\n- 5: 6.5', [
      ['1.2.3', 'Literal.Scalar.Plain'],
      ['4 x', 'Literal.Scalar.Plain'],
      ['true story', 'Literal.Scalar.Plain'],
      ['5', 'Name.Tag'],
      ['6.5', 'Number'],
    ]);
  });

  test('a no-break space is text', () => {
    expectTypes('yaml', 'a: b\u00a0! c:d#e', [['b\u00a0! c:d#e', 'Literal.Scalar.Plain']]);
  });

  test('a list ends a flow collection left open', () => {
    expectTypes('yaml', 'a: [b, {c\n- d, e', [['d, e', 'Literal.Scalar.Plain']]);
  });
});

describe('toml', () => {
  test('quotes do not close a multi-line string', () => {
    expectTypes('toml', 'a = """\n"b" # ""c"""" # d\ne = \'\'\'\'f\'\' \\\'\'\' # g', [
      ['"b" # ""c""""', 'String'],
      ['# d', 'Comment'],
      ["'f''", 'String'],
      ['# g', 'Comment'],
    ]);
  });

  test('a backslash is no escape in a literal string', () => {
    expectTypes('toml', "a = 'b\\' # it's\nc = 1_000", [
      ["'b\\'", 'String'],
      ["# it's", 'Comment'],
      ['1_000', 'Number'],
    ]);
  });

  test('a line of an array is no header', () => {
    expectTypes('toml', 'a = [\n[0xf_f],\n]\n[b]', [
      ['0xf_f', 'Number'],
      ['[b]', 'Keyword'],
    ]);
  });

  test('a key ends an array or table left open', () => {
    expectTypes('toml', 'a = [1,\n2 = { b = 3\n[c]', [
      ['2', 'Name'],
      ['3', 'Number'],
      ['[c]', 'Keyword'],
    ]);
  });
});

describe('ini', () => {
  test('a comment needs a blank before it, outside quotes', () => {
    expectTypes('ini', 'a = b;c "d ; e" it\'s ; f\'s', [
      ['b;c "d ; e" it\'s', 'String'],
      ["; f's", 'Comment'],
    ]);
  });

  test('a colon in a key separates nothing', () => {
    expectTypes('ini', '@a:b=c\nd: e=f', [
      ['@a:b', 'Name.Attribute'],
      ['d', 'Name.Attribute'],
      ['e=f', 'String'],
    ]);
  });
});

describe('properties', () => {
  test('a value goes on after a backslash, but not after two', () => {
    expectTypes('properties', 'a=b # c\\\n # d\\\\\n# e', [
      ['b # c', 'String'],
      ['# d', 'String'],
      ['# e', 'Comment'],
    ]);
  });
});

describe('dotenv', () => {
  test('an escaped dollar expands nothing', () => {
    expectTypes('dotenv', 'A="\\${B} ${C} #\n\\" d" # e', [
      ['{B}', 'String.Double'],
      ['${C}', 'String.Interpol'],
      ['d"', 'String'],
      ['# e', 'Comment'],
    ]);
  });

  test('single quotes know no escapes', () => {
    expectTypes('dotenv', "A='b\\' # c\nD=it's#e # f", [
      ["'b\\'", 'String'],
      ['# c', 'Comment'],
      ["it's#e", 'String'],
      ['# f', 'Comment'],
    ]);
  });
});

describe('gitignore', () => {
  test('only the first column starts a comment', () => {
    expectTypes('gitignore', '# a\nb # c\n\\#d', [
      ['# a', 'Comment'],
      ['# c', 'Text'],
      ['\\#', 'String.Escape'],
    ]);
  });
});

describe('hcl', () => {
  test('a doubled marker opens no template', () => {
    expectTypes('hcl', 'a = "$${b} %%{c} // d" # e', [
      ['b} ', 'String'],
      ['c} // d"', 'String'],
      ['# e', 'Comment'],
    ]);
  });

  test('strings and objects nest in an interpolation', () => {
    expectTypes('hcl', 'a = "${f("}${b}", {c = 1})} d" # e', [
      ['f', 'Name.Function'],
      ['b', 'Name'],
      ['1', 'Number'],
      ['d"', 'String'],
      ['# e', 'Comment'],
    ]);
  });

  test('a heredoc ends at its own word, alone on a line', () => {
    expectTypes('hcl', 'a = <<-END\n  ENDS " # END\n  ${b}\n  END\nc = 1', [
      ['ENDS " # END', 'String.Heredoc'],
      ['b', 'Name'],
      ['END', 'String.Delimiter'],
      ['1', 'Number'],
    ]);
  });
});

describe('nginx', () => {
  test('quotes and words hide comment markers', () => {
    expectTypes('nginx', 'return "a; # \\" b" /c#d; # it\'s\ngzip on;', [
      ['"a; # \\" b"', 'String'],
      ['/c#d', 'String'],
      ["# it's", 'Comment'],
      ['gzip', 'Keyword'],
    ]);
  });

  test('the parenthesis of a condition is no part of its pattern', () => {
    expectTypes('nginx', 'if ($a ~ (b|c)) { d; }', [
      ['$a', 'Name.Variable'],
      ['(b|c)', 'String.Regex'],
      [')', 'Punctuation'],
      ['d', 'Keyword'],
    ]);
  });

  test('a Lua block ends at its own brace', () => {
    expectTypes('nginx', 'a_by_lua_block { t = { "}" } -- }\n} # b', [
      ['"}"', 'String'],
      ['-- }', 'Comment'],
      ['# b', 'Comment'],
    ]);
  });
});

test.each([
  ['yml', 'yaml'],
  ['env', 'dotenv'],
  ['terraform', 'hcl'],
  ['hcl2', 'hcl'],
  ['dockerignore', 'gitignore'],
  ['ignorelang', 'gitignore'],
])('the name %s finds %s', (alias, first) => {
  expect(registry.getByName(alias).aliases[0]).toBe(first);
});

test.each([
  [
    'nginx',
    'set_by_lua_block $a $b\n{ return #c }\nroot d;',
    [
      ['$a', 'Name.Variable'],
      ['c', 'Name'],
      ['root', 'Keyword'],
    ],
  ],
])('%s reads %j', (language, code, pieces) => expectTypes(language, code, pieces));
