import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

describe('ruby', () => {
  test('a slash after a value divides', () => {
    expectTypes('ruby', 'a = b[k] / c # d\ne = f(1)/2 + @g /3\nh = "#{i / 4}" / 5', [
      ['/', 'Operator'],
      ['# d', 'Comment'],
      ['2', 'Number'],
      ['3', 'Number'],
      ['4', 'Number'],
      ['5', 'Number'],
    ]);
  });

  test('a slash before a value opens a regex', () => {
    expectTypes('ruby', 'puts /a b/\nwhen / c/i then x = /#d/', [
      ['/a b/', 'String.Regex'],
      ['/ c/i', 'String.Regex'],
      ['/#d/', 'String.Regex'],
    ]);
  });

  test('interpolations nest, and an escaped one is text', () => {
    expectTypes('ruby', '"a #{f("b #{{ c: 1 }}")} \\#{d}" + 2', [
      ['f', 'Name'],
      ['b', 'String'],
      ['1', 'Number'],
      ['{d}"', 'String'],
      ['2', 'Number'],
    ]);
  });

  test('the line of a heredoc opener stays code', () => {
    expectTypes('ruby', "f(<<~A, <<-'B', 1) # c\n  it's #{2}\n  A\n  #{x} A\n  B\nend", [
      ['1', 'Number'],
      ['# c', 'Comment'],
      ["it's", 'String'],
      ['2', 'Number'],
      ['#{x} A', 'String.Heredoc'],
      ['end', 'Keyword'],
    ]);
  });

  test('a plain heredoc ends only at the margin', () => {
    expectTypes('ruby', 'x = <<A\n A\nb\nA\n1', [
      ['b', 'String.Heredoc'],
      ['1', 'Number'],
    ]);
  });

  test('a shift opens no heredoc', () => {
    expectTypes('ruby', 'class <<self\nlist <<item\n1<<BITS\nend', [
      ['self', 'Name.Builtin'],
      ['item', 'Name'],
      ['end', 'Keyword'],
    ]);
  });

  test('percent literals nest their brackets and take any delimiter', () => {
    expectTypes('ruby', "%w(a (b) #c) + %q!d'! + %r{e{1}/}x + 2", [
      ['#c)', 'String'],
      ["d'!", 'String'],
      ['/}x', 'String.Regex'],
      ['2', 'Number'],
    ]);
  });

  test('a percent sign after a value is an operator', () => {
    expectTypes('ruby', '"%d" %[1] + n%w(2)', [
      ['1', 'Number'],
      ['2', 'Number'],
    ]);
  });

  test('symbols, labels and characters are told from the conditional', () => {
    expectTypes('ruby', 'f(if: :a?, b: c ? ?" : A::B)', [
      ['if', 'String.Symbol'],
      [':a?', 'String.Symbol'],
      ['?"', 'String.Char'],
      ['B', 'Name.Constant'],
    ]);
  });

  test('a keyword after a dot is a method', () => {
    expectTypes('ruby', 'a.class..b.end', [
      ['class', 'Name'],
      ['end', 'Name'],
    ]);
  });

  test('comments and strings hide each other', () => {
    expectTypes('ruby', "# it's\n'# a\\\\' + 0xff_ff + 1_0.2_5e1\n=begin\n\"\n=end\nnil", [
      ["# it's", 'Comment'],
      ['# a', 'String'],
      ['0xff_ff', 'Number'],
      ['1_0.2_5e1', 'Number'],
      ['"', 'Comment'],
      ['nil', 'Keyword'],
    ]);
  });
});

describe('ruby, where an operator and a literal start alike', () => {
  test.each([
    ['print <<html\n# a\nhtml', '# a', 'String.Heredoc'],
    ['print<<HTML\n# a\nHTML', '# a', 'String.Heredoc'],
    ["run(<<'a b')\n# a\na b", '# a', 'String.Heredoc'],
    ['list <<item', 'item', 'Name'],
    ['word.split //', '//', 'String.Regex'],
    ['word.split / /', '/ /', 'String.Regex'],
    ['word.split /=/', '/=/', 'String.Regex'],
    ['word.split / +/', '/ +/', 'String.Regex'],
    ['check / b c/, text', '/ b c/', 'String.Regex'],
    ['check /\n  \\d+ b\n/x, text', '\\d+ b', 'String.Regex'],
    ['check /a\n  b/mx', 'b/mx', 'String.Regex'],
    ['a = b /\n  2\nc = d / 3', '2', 'Number'],
    ['a = b / 2 / c', '2', 'Number'],
    ['a /= 2', '2', 'Number'],
  ])('%j', (code, piece, type) => {
    expectTypes('ruby', `${code}\nreturn`, [
      [piece, type],
      ['return', 'Keyword'],
    ]);
  });
});
