import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

describe('assembly', () => {
  test.each([
    [
      'nasm',
      'a label needs no colon',
      'msg DB 1\nSIZE EQU 2\ntimes 2 db 0',
      { msg: 'Name.Label', SIZE: 'Name.Constant', times: 'Keyword' },
    ],
    [
      'nasm',
      'a semicolon in a string is no comment',
      '%define A ";" ; b\ndb \';\', 1',
      { '";"': 'Comment.Preproc', '; b': 'Comment.Single', ' 1': 'Number' },
    ],
    [
      'nasm',
      'only backticks have escapes',
      'db "\\", 1, `\\``, 2',
      { ' 1': 'Number', '\\`': 'String.Escape', ' 2': 'Number' },
    ],
    ['nasm', 'a name may look like a number', 'mov AH, 0AH', { AH: 'Name.Builtin', '0AH': 'Number.Hex' }],
    ['gas', 'a hash is an immediate or a comment', 'mov r0, #1 # one', { '#1': 'Number', '# one': 'Comment' }],
    [
      'gas',
      'an at sign is a kind or a comment',
      '.type f, @function @ why',
      { '@function': 'Name.Attribute', '@ why': 'Comment' },
    ],
    [
      'gas',
      "Intel's syntax",
      'mov eax, DWORD PTR [rbp-4] ; load',
      { eax: 'Name.Variable', DWORD: 'Keyword.Type', '; load': 'Comment' },
    ],
    ['wat', 'comments nest', '(; a (; b ;) c ;) nop', { c: 'Comment', nop: 'Name.Builtin' }],
    ['wat', 'a name may hold marks', '(call $a.b/c<d> inf)', { '$a.b/c<d>': 'Name.Variable', inf: 'Number.Float' }],
    [
      'llvm',
      'a backslash does not escape a quote',
      'c"a\\\\" i8 %"b;c"',
      { i8: 'Keyword.Type', '%"b;c"': 'Name.Variable' },
    ],
  ])('%s: %s', (language, _, code, pieces) => expectTypes(language, code, Object.entries(pieces)));
});
