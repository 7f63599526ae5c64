import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

describe('lua', () => {
  test('long brackets close at their own level', () => {
    expectTypes('lua', 'a = [=[ ]] \\]=] + 1 --[==[ "\n]] ]==] + 2', [
      [']] \\]=]', 'String'],
      ['1', 'Number'],
      [']] ]==]', 'Comment'],
      ['2', 'Number'],
    ]);
  });

  test('comments and strings hide each other', () => {
    expectTypes('lua', 'a = "--b" .. 1 -- it\'s\nreturn', [
      ['"--b"', 'String'],
      ['1', 'Number'],
      ["-- it's", 'Comment'],
      ['return', 'Keyword'],
    ]);
  });

  test('an unclosed string ends with its line', () => {
    expectTypes('lua', 'a = "b\nreturn', [['return', 'Keyword']]);
  });

  test('the standard library is built in', () => {
    expectTypes('lua', 'print(os.time(), os.mine)', [
      ['print', 'Name.Builtin'],
      ['os.time', 'Name.Builtin'],
      ['mine', 'Name.Property'],
    ]);
  });

  test('func_name_highlighting turns that off', () => {
    expectTypes(
      'lua',
      'print(os.time())',
      [
        ['print', 'Name.Function'],
        ['time', 'Name.Function'],
      ],
      { func_name_highlighting: false },
    );
  });

  test('disabled_modules turns it off by module', () => {
    expectTypes(
      'lua',
      'print(os.time(), io.read())',
      [
        ['print', 'Name.Function'],
        ['time', 'Name.Function'],
        ['io.read', 'Name.Builtin'],
      ],
      { disabled_modules: ['basic', 'os'] },
    );
  });
});
