import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

describe('julia', () => {
  test('comments nest', () => {
    expectTypes('julia', '#= a #= " =# b =# 1', [
      ['b =#', 'Comment'],
      ['1', 'Number'],
    ]);
  });

  test('an apostrophe after a value is the adjoint', () => {
    expectTypes('julia', "a' * b[1]' + '\"' + '#' + 2", [
      ["'", 'Operator'],
      ['1', 'Number'],
      ["'\"'", 'String.Char'],
      ['2', 'Number'],
    ]);
  });

  test('interpolations nest, and an escaped one is text', () => {
    expectTypes('julia', '"a $(f("b $(1)")) \\$(c) # d" * 2', [
      ['f', 'Name'],
      ['1', 'Number'],
      ['(c) # d"', 'String'],
      ['2', 'Number'],
    ]);
  });

  test('a lone quote stays in a long string', () => {
    expectTypes('julia', 'x = """a " b\n""" * 1', [
      ['b', 'String'],
      ['1', 'Number'],
    ]);
  });

  test('a prefixed string does not interpolate', () => {
    expectTypes('julia', 'r"a$(\\""i * raw"$(" * 1', [
      ['a$(', 'String.Regex'],
      ['$("', 'String'],
      ['1', 'Number'],
    ]);
  });

  test('numbers take separators and stand before names', () => {
    expectTypes('julia', '0xff_ff + 1_0.5e-3 + 1f0 + 2x', [
      ['0xff_ff', 'Number'],
      ['1_0.5e-3', 'Number'],
      ['1f0', 'Number'],
      ['x', 'Name'],
    ]);
  });

  test('a colon makes a symbol or a range', () => {
    expectTypes('julia', 'f(:a, 1:n, b!=c)', [
      [':a', 'String.Symbol'],
      ['n', 'Name'],
      ['!=', 'Operator'],
    ]);
  });
});

describe('r', () => {
  test('a raw string ends with its own delimiter', () => {
    expectTypes('r', 'r"-(a)" \\)-" + 1', [
      [' \\)-"', 'String'],
      ['1', 'Number'],
    ]);
  });

  test('comments, strings and quoted names hide each other', () => {
    expectTypes('r', '"a\n# b" + `c\'#` + 1L # it\'s\nNULL', [
      ['# b"', 'String'],
      ["`c'#`", 'Name'],
      ['1L', 'Number'],
      ["# it's", 'Comment'],
      ['NULL', 'Keyword'],
    ]);
  });

  test('a dot is part of a name', () => {
    expectTypes('r', 'is.na(.x) %in% .5', [
      ['is.na', 'Name.Function'],
      ['.x', 'Name'],
      ['%in%', 'Operator'],
      ['.5', 'Number'],
    ]);
  });
});

describe('matlab', () => {
  test('an apostrophe after a value transposes', () => {
    expectTypes('matlab', "x = [a' 'b''%' c.'] + 1; % it's", [
      ["'", 'Operator'],
      ["'b''%'", 'String'],
      [".'", 'Operator'],
      ['1', 'Number'],
      ["% it's", 'Comment'],
    ]);
  });

  test('a backslash is no escape', () => {
    expectTypes('matlab', 'x = "a\\" + 1', [['1', 'Number']]);
  });

  test('block comments nest, and their markers stand alone', () => {
    expectTypes('matlab', "%{\n%{\n'\n%}\na\n%}\n%{ b\nx = 1", [
      ['a', 'Comment'],
      ['1', 'Number'],
    ]);
  });

  test('a command takes words, where an expression does not', () => {
    expectTypes('matlab', 'format long % a\nb - c\nx = [d e\nf g]', [
      ['long', 'String'],
      ['% a', 'Comment'],
      ['c', 'Name'],
      ['g', 'Name'],
    ]);
  });

  test('a declaration is no command', () => {
    expectTypes('matlab', 'arguments\n  x double\nend\nhold on', [
      ['arguments', 'Keyword'],
      ['double', 'Name.Builtin'],
      ['end', 'Keyword'],
      ['on', 'String'],
    ]);
  });

  test('the rest of a continued line is a comment', () => {
    expectTypes('matlab', "x = 1 ... it's\n + 2", [
      ["it's", 'Comment'],
      ['2', 'Number'],
    ]);
  });
});

describe('octave', () => {
  test('hash comments and backslash escapes', () => {
    expectTypes('octave', 'x = "a\\"#" + 1 # b\nendif', [
      ['#"', 'String'],
      ['1', 'Number'],
      ['# b', 'Comment'],
      ['endif', 'Keyword'],
    ]);
  });
});

describe('fortran', () => {
  test('a backslash is no escape, and a doubled quote is one', () => {
    expectTypes('fortran', "a = 'b\\' // 'it''s ! c' // 1 ! it's\nend", [
      ["! c'", 'String'],
      ['1', 'Number'],
      ["! it's", 'Comment'],
      ['end', 'Keyword'],
    ]);
  });

  test('a string goes on only past an ampersand', () => {
    expectTypes('fortran', "a = 'b&\n&c' // 'd\nend", [
      ["c'", 'String'],
      ['end', 'Keyword'],
    ]);
  });

  test('dots go to numbers or to operators', () => {
    expectTypes('fortran', '1.eq.2.5d0_dp', [
      ['1', 'Number.Integer'],
      ['.eq.', 'Operator.Word'],
      ['2.5d0_dp', 'Number.Float'],
    ]);
  });

  test('a keyword may be a variable', () => {
    expectTypes('fortran', 'value = a%type', [
      ['value', 'Name'],
      ['type', 'Name'],
    ]);
  });

  test('in free form the first column means nothing', () => {
    expectTypes('fortran', 'call f', [
      ['call', 'Keyword'],
      ['f', 'Name.Function'],
    ]);
  });

  test('in fixed form it marks a comment', () => {
    expectTypes(
      'fortran',
      "call it's\n   10 x = 1\n     !  + 2",
      [
        ["call it's", 'Comment'],
        ['10', 'Name.Label'],
        ['2', 'Number'],
      ],
      { form: 'fixed' },
    );
  });
});

describe('fortranfixed', () => {
  test('a sequence number is a comment', () => {
    expectTypes('fortranfixed', '      x = 1                                                             ABC00010', [
      ['1', 'Number'],
      ['ABC00010', 'Comment'],
    ]);
  });
});

test.each([
  [
    'matlab',
    "a = b ' * [c ' * ' f(d ')]; % e",
    [
      ["'", 'Operator'],
      ["' * '", 'String'],
      ["'", 'Operator'],
      ['% e', 'Comment'],
    ],
  ],
  [
    'matlab',
    "case '+'\ndisp '* a'\nf = @(x) '-';",
    [
      ["'+'", 'String'],
      ["'* a'", 'String'],
      ["'-'", 'String'],
    ],
  ],
])('%s reads %j', (language, code, pieces) => expectTypes(language, code, pieces));

test.each([
  ['julia', 'x = f(a, § b)'],
  ['fortran', 'x = f(a, § b)'],
  ['matlab', 'x = f(a, § b)'],
  ['octave', 'x = f(a, § b)'],
])('%s cannot hold the sign in %j', (language, code) => expectTypes(language, code, [['§', 'Error']]));
