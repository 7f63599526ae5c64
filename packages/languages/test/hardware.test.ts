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
    ['vhdl', 'a statement that calls', 'begin\n  put(a, "<");\n  b(1) <= c(2);', { put: 'Name.Function' }],
    [
      'vhdl',
      'types and units',
      'type t is (x); port (a : IN word); wait for 5 ns;',
      { ' t ': 'Name.Class', IN: 'Keyword', word: 'Name.Class', ns: 'Keyword.Type' },
    ],
    [
      'vhdl',
      'a list of libraries',
      'library a, b; u : ENTITY work.c',
      { ' b': 'Name.Namespace', work: 'Name.Namespace', c: 'Name.Class' },
    ],
    [
      'systemverilog',
      'declared routines',
      'task go; function bit [3:0] p::get (a);',
      { go: 'Name.Function', bit: 'Keyword.Type', get: 'Name.Function' },
    ],
    ['systemverilog', 'a keyword names a method', 'q.xor()', { xor: 'Name.Function' }],
    [
      'systemverilog',
      'quotes in the string of a macro',
      '`"a `\\`"b`\\`"`" + 8\'d`W',
      { b: 'String', '+': 'Operator', "8'd": 'Number' },
    ],
  ])('%s: %s', (language, _, code, pieces) => expectTypes(language, code, Object.entries(pieces)));
});
