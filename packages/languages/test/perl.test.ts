import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

describe('perl', () => {
  test('a slash after a value divides', () => {
    expectTypes('perl', '$h{a} / 2; $b /3/ $c; $i++ / 4; f()\n  // 5; # d', [
      ['2', 'Number'],
      ['3', 'Number'],
      ['4', 'Number'],
      ['5', 'Number'],
      ['# d', 'Comment'],
    ]);
  });

  test('an operator may stand on a line of its own', () => {
    expectTypes('perl', 'f()\n  /\n  $a + 1', [['1', 'Number']]);
  });

  test('a slash before a value opens a pattern', () => {
    expectTypes('perl', 'split / a/; ok /#b/; $c =~ /"/i; 1', [
      ['/ a/', 'String.Regex'],
      ['/#b/', 'String.Regex'],
      ['/"/i', 'String.Regex'],
      ['1', 'Number'],
    ]);
  });

  test('quote-like operators take any delimiter', () => {
    expectTypes('perl', 'q#a#; qq{b{c}d}; s,e,f,g; s(h) # i\n [j]x; y!k!l!; 1', [
      ['q#a#', 'String'],
      ['d}', 'String'],
      ['f,g', 'String'],
      ['# i', 'Comment'],
      ['[j]x', 'String'],
      ['l!', 'String'],
      ['1', 'Number'],
    ]);
  });

  test('a key or a method is no quote-like operator', () => {
    expectTypes('perl', '$h{s} + 1; (y => 2); $o->q(3); -s $f, 4', [
      ['1', 'Number'],
      ['2', 'Number'],
      ['3', 'Number'],
      ['4', 'Number'],
    ]);
  });

  test('the line of a heredoc opener stays code', () => {
    expectTypes('perl', "f(<<A, <<~'B', 1); # c\nit's $d\nA\n  $e\n  B\nmy", [
      ['1', 'Number'],
      ['# c', 'Comment'],
      ["it's", 'String'],
      ['$d', 'String.Interpol'],
      ['$e', 'String.Heredoc'],
      ['my', 'Keyword'],
    ]);
  });

  test("a heredoc's marker may start with blanks", () => {
    expectTypes('perl', 'print <<"  END";\nEND\n  END\nmy', [
      ['END"', 'String.Delimiter'],
      ['END', 'String.Heredoc'],
      ['my', 'Keyword'],
    ]);
  });

  test('punctuation variables open nothing', () => {
    expectTypes('perl', '$#a + $#{b} + $" + $\' + 1_000; # c', [
      ['$#a', 'Name.Variable'],
      ['1_000', 'Number'],
      ['# c', 'Comment'],
    ]);
  });

  test('an escaped sigil is text', () => {
    expectTypes('perl', '"\\$a # b" . 1', [
      ['a # b"', 'String.Double'],
      ['1', 'Number'],
    ]);
  });

  test('POD is a comment, after the code too', () => {
    expectTypes('perl', "=pod\nit's\n=cut\nmy\n__END__\n\n=head1 A", [
      ["it's", 'Comment'],
      ['my', 'Keyword'],
      ['=head1 A', 'Comment.Multiline'],
    ]);
  });
});
