import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

describe('hardware', () => {
  test.each([
    [
      'verilog',
      "SystemVerilog's keywords are names",
      'wire logic, bit;',
      { wire: 'Keyword.Type', logic: 'Name', bit: 'Name' },
    ],
    ['verilog', 'based numbers', "a = 8'sh F_f + 'b1?z;", { "8'sh F_f": 'Number.Hex', "'b1?z": 'Number.Bin' }],
    [
      'systemverilog',
      'a tick casts or starts a pattern',
      "a = int'(b) + '{0, 1}; // c",
      { int: 'Keyword.Type', ' 1': 'Number', '// c': 'Comment' },
    ],
    ['systemverilog', 'a port is no method', 'm u(.a(b.c()));', { a: 'Name.Attribute', c: 'Name.Function' }],
    [
      'vhdl',
      'the three uses of a tick',
      "a'high = bit'('1') & '\"' -- b",
      { "'high": 'Name.Attribute', "'1'": 'String.Char', '&': 'Operator', '-- b': 'Comment' },
    ],
    ['vhdl', 'a backslash escapes nothing', 's <= "a\\" & 1;', { ' 1': 'Number' }],
  ])('%s: %s', (language, _, code, pieces) => expectTypes(language, code, Object.entries(pieces)));
});
