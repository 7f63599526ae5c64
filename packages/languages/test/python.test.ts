import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

describe('python', () => {
  test('a doubled brace in a raw f-string opens no field', () => {
    expectTypes('python', 'p = rf"\\w{{\\d {n} x"  # c', [
      ['\\d', 'String'],
      ['n', 'Name'],
      ['x"', 'String'],
      ['# c', 'Comment'],
    ]);
  });

  test.each(['f"a {b', 'f"a {b"', 'f"a {g(b[1', 'f"a {b  '])(
    'a field left open ends before a statement: %s',
    (open) => {
      expectTypes('python', `x = ${open}\ndef h(): return "s"  # c`, [
        [':', 'Punctuation'],
        ['"s"', 'String'],
        ['# c', 'Comment'],
      ]);
    },
  );

  test('an argument on a line of its own leaves a field open', () => {
    expectTypes('python', 'f"""{g(\n    a = 1,\n)} z"""', [
      ['a', 'Name'],
      ['1', 'Number'],
      ['}', 'String.Interpol'],
    ]);
  });

  test('a field left open ends before an assignment', () => {
    expectTypes('python', 'f"a {b\nc = lambda: 2', [['2', 'Number']]);
  });

  test('a field may hold a comment and span lines', () => {
    expectTypes('python', 'f"a {b  # c }" d\n + e} z"', [
      ['# c }" d', 'Comment'],
      ['e', 'Name'],
      ['z"', 'String'],
    ]);
  });

  test('an unclosed string ends with its line', () => {
    expectTypes('python', 'a = "open\nimport b', [
      ['"open', 'String'],
      ['import', 'Keyword.Namespace'],
    ]);
  });
});
