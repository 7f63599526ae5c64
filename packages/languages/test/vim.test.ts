import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

describe('vim', () => {
  test('a quote is a comment unless it closes', () => {
    expectTypes('vim', '" a "b"\nlet c = "d # e" " it\'s\necho 1', [
      ['" a "b"', 'Comment'],
      ['"d # e"', 'String'],
      ['" it\'s', 'Comment'],
      ['1', 'Number'],
    ]);
  });

  test('a backslash is no escape between apostrophes', () => {
    expectTypes('vim', "let a = 'b\\' . 1", [
      ["'b\\'", 'String'],
      ['1', 'Number'],
    ]);
  });

  test('a mapping holds no strings or comments', () => {
    expectTypes('vim', 'nmap <C-y> "+y\nset list', [
      ['<C-y>', 'Name.Constant'],
      ['"+y', 'Text'],
      ['set', 'Keyword'],
    ]);
  });

  test('a slash divides in an expression and delimits after a command', () => {
    expectTypes('vim', 'let a = b / 2\ng/"/s/c/d/', [
      ['2', 'Number'],
      ['/"/', 'String.Regex'],
      ['/c/d/', 'String.Regex'],
    ]);
  });

  test('a heredoc runs to its marker', () => {
    expectTypes('vim', 'let a =<< trim END\n  " b\n  END\npython3 << EOF\nimport c\nEOF\nendif', [
      ['" b', 'String.Heredoc'],
      ['import', 'Keyword.Namespace'],
      ['EOF', 'String.Delimiter'],
      ['endif', 'Keyword'],
    ]);
  });

  test('Vim9 has hash comments, bare calls and interpolation', () => {
    expectTypes('vim', '# a\nb#c(1) # d\necho $"{2} {{e}}"', [
      ['# a', 'Comment'],
      ['b#c', 'Name.Function'],
      ['# d', 'Comment'],
      ['2', 'Number'],
      ['e}}"', 'String'],
    ]);
  });
});

test.each([
  [
    'vim',
    'let a = "b\n  "\\ c\n  \\ d" . \'e\n  \\f\'\ncall G()',
    [
      ['d"', 'String'],
      ["f'", 'String'],
      ['call', 'Keyword'],
    ],
  ],
  [
    'vim',
    'if "a" is "b" "c "d"\nendif " e "f"',
    [
      ['"a"', 'String'],
      ['"b"', 'String'],
      ['"c "d"', 'Comment'],
      ['" e "f"', 'Comment'],
    ],
  ],
  [
    'vim',
    'echo a "b" "c"\nfor d in "e"',
    [
      ['"b" "c"', 'String'],
      ['"e"', 'String'],
    ],
  ],
])('%s reads %j', (language, code, pieces) => expectTypes(language, code, pieces));

test('vim cannot hold a section sign', () => expectTypes('vim', 'call F(a, § b)', [['§', 'Error']]));
