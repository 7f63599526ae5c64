import { describe, expect, test } from 'vitest';
import { expectTypes, tokensOf } from './support.js';

/** For each language, rows of a title, some code, and pieces of it with their types. */
const CASES = {
  pascal: [
    ['a backslash escapes nothing', "a := 'C:\\' + b", { 'C:\\': 'String', b: 'Name' }],
    ['a range is no fraction', 'array[1..9]', { 1: 'Number.Integer', '..': 'Operator' }],
    ['a string of several lines', "s := '''\n  it's\n  ''' + b", { "it's": 'String', b: 'Name' }],
    ['a keyword names a member', 'a.Type; BEGIN', { Type: 'Name.Property', BEGIN: 'Keyword' }],
    ['comments nest in the modes of Free Pascal', '{$mode objfpc} { { a } b } c', { b: 'Comment', ' c': 'Name' }],
    ['comments do not nest in Delphi', '{ { a } b', { b: 'Name' }],
    [
      'directives are names elsewhere',
      'procedure P; register; message M; x := register;',
      { register: 'Keyword', message: 'Keyword', ' register': 'Name' },
    ],
    [
      'a property of two lines',
      'property A[Index: T]: U read B\n  write C;',
      { Index: 'Name.Parameter', U: 'Name.Class', write: 'Keyword' },
    ],
    [
      'an operator is a routine',
      'class operator V.Add(x: V);',
      { V: 'Name.Class', Add: 'Name.Function', x: 'Name.Parameter' },
    ],
    ['units with their files', "uses A in 'a.pas', B.C;", { in: 'Keyword', 'B.C': 'Name.Namespace' }],
    ['a number in assembler', 'asm db $F0, $0F end', { $F0: 'Number.Hex', $0F: 'Number.Hex' }],
  ],
  ada: [
    ['a tick after a name opens no character', "A'B'C", { B: 'Name.Attribute', C: 'Name.Attribute' }],
    ['a qualified character', "T'('x')", { "'x'": 'String.Char' }],
    ['an unclosed profile recovers', 'procedure P (A : T\nbegin', { begin: 'Keyword' }],
    [
      'a call without arguments',
      'begin\n  -- a\n  IO.Flush;\n  X := Y;\n  null;',
      { Flush: 'Name.Function', null: 'Keyword' },
    ],
    [
      'a clause of several words and lines',
      'limited private with A,\n  B.C;',
      { limited: 'Keyword.Namespace', 'B.C': 'Name.Namespace' },
    ],
    ['a loop with a name', 'Outer : loop', { Outer: 'Name.Label' }],
    ['an attribute of a name beyond ASCII', "É'First", { First: 'Name.Attribute' }],
  ],
  cobol: [
    ['the seventh column', '000100* MOVE A\n       MOVE B', { 'MOVE A': 'Comment', MOVE: 'Keyword' }],
    ['code without its margin', 'MOVE 1 TO A.', { MOVE: 'Keyword', A: 'Name.Variable' }],
    ['a name that starts with digits', 'PERFORM 100-INIT', { '100-INIT': 'Name.Variable' }],
    ['a picture ends before its full stop', 'PIC 9.99.\n', { '9.99': 'Keyword.Type', '.': 'Punctuation' }],
    ['the end of a card', `${'           MOVE A TO B.'.padEnd(72)}IT'S    `, { B: 'Name', "IT'S": 'Comment' }],
    ['a long line of free form', `${'           MOVE A'.padEnd(72)}TO B.`, { TO: 'Keyword' }],
    [
      'paragraphs',
      '       P1.\n           PERFORM P2 THRU P3',
      { P1: 'Name.Variable.Call', P2: 'Name.Variable.Call', P3: 'Name.Variable.Call' },
    ],
    ['a comment entry', "DATE-WRITTEN. JUNE '84, AT HOME.", { "JUNE '84, AT HOME.": 'Text' }],
    ['a debugging line', '      D    DISPLAY A', { D: 'Comment.Preproc', DISPLAY: 'Keyword' }],
  ],
  vbnet: [
    ['a comparison is no tag', 'If a <b Then', { '<': 'Operator', Then: 'Keyword' }],
    ['a keyword in brackets', 'Dim [End] = a.Next', { End: 'Name', Next: 'Name.Property' }],
    ['an apostrophe in XML', "x = <a>it's <b/></a>\nNext", { "it's": 'Text', Next: 'Keyword' }],
    ['REM is a whole word', 'Remove(a)', { Remove: 'Name.Function' }],
    [
      'an apostrophe in the name of a region',
      '#Region "A\'s" \' b',
      { '\'s"': 'Comment.Preproc', b: 'Comment.Single' },
    ],
  ],
  vba: [['a string ends with its line', 'a = "b\nNext', { Next: 'Keyword' }]],
  nim: [
    ['a raw string after a name', 're"\\d\\" & b', { '\\d\\': 'String.Double', b: 'Name' }],
    ['a suffix opens no character', "1'i8 + 2'i8", { '+': 'Operator' }],
    ['comments nest', '#[ #[ a ]# b ]# c', { b: 'Comment', c: 'Name' }],
    ['fmt takes a raw string', 'fmt"{a}\\" & b', { '{a}': 'String.Interpol', b: 'Name' }],
    ['a command', 'echo x; s.add "y"; p.addr', { echo: 'Name.Function', add: 'Name.Function', addr: 'Keyword' }],
    ['a member before an infix', 'a.b in c', { b: 'Name.Property' }],
  ],
  d: [
    ['only one kind of comment nests', '/+ /+ a +/ b +/ /* /* */ c', { b: 'Comment', c: 'Name' }],
    ['a chosen delimiter', 'q"/a"b/" ~ c', { 'a"b': 'String', c: 'Name' }],
    ['a token string', 'q{ if (a) { "}" } } ~ b', { if: 'String', '"}" } }': 'String', b: 'Name' }],
    [
      'a real with an exponent',
      '1e-9L + 0x1p3L + 2L',
      { '1e-9L': 'Number.Float', '0x1p3L': 'Number.Float', '2L': 'Number.Integer' },
    ],
  ],
  crystal: [
    ['floor division', 'a // b // c', { '//': 'Operator', b: 'Name' }],
    ['a nilable type is no character', 'a : Array(Int32)?, b', { '?': 'Punctuation' }],
    ['the end of a macro is no literal', '{% if a %} b', { '%}': 'String.Interpol', b: 'Name' }],
    ['a path in the type of a block', 'def a(&b : C, D::E ->)', { '::': 'Operator', E: 'Name.Class' }],
    ['a variable that a macro names', '@{{a}}', { '@': 'Name.Variable' }],
    ['a heredoc', 'a = <<-X\n  if\n  X\nb', { if: 'String.Heredoc', b: 'Name' }],
  ],
  coffeescript: [
    ['division', 'a / b / c/d', { b: 'Name', d: 'Name' }],
    ['a regex as an argument', 'match /a b/', { 'a b': 'String.Regex' }],
    ['a rule of hashes opens no block', '#####\na', { a: 'Name' }],
    ['the end of a range', '[a..b]', { b: 'Name.Other' }],
    ['a regex after a keyword', 'if /=/.test a', { '/=/': 'String.Regex' }],
    ['a line of comment in a heregex', '///\n  # not ///\n  a\n/// + b', { a: 'String.Regex', b: 'Name' }],
    ['escaped backticks', '`a(\\`b\\`)` + c', { '\\`b\\`)`': 'String.Backtick', c: 'Name' }],
    [
      'a call without brackets',
      'done err if a.b is c',
      { done: 'Name.Function', err: 'Name.Other', b: 'Name.Other.Property' },
    ],
  ],
  gdscript: [
    ['a remainder is no node', 'a % b + %Bell', { '%': 'Operator', '%Bell': 'Name.Variable' }],
    ['a plain string spans lines', 'a("\nif?\n") + b', { 'if?': 'String', b: 'Name' }],
    ['a unique node in lower case', 'var a = %bell', { '%bell': 'Name.Variable' }],
    ['the remote calls of Godot 3', 'remote func a(): b = remote', { remote: 'Keyword', ' remote': 'Name' }],
    ['a setter with a type', 'set(v: int): a = v', { set: 'Keyword' }],
  ],
  solidity: [
    ['units follow numbers', 'a = 2 days + days', { days: 'Keyword.Type.Unit', ' days': 'Name' }],
    ['assembly has its own words', 'assembly { let a } let', { let: 'Keyword', ' let': 'Name' }],
  ],
  luau: [['a method is no type', 'a:b(c :: D)', { b: 'Name.Function', D: 'Name.Class' }]],
  razor: [
    ['an address is text', 'a@b.org', { '@b': 'Text' }],
    ['a brace in a string', '@{ a = "}"; return; } return', { return: 'Keyword', ' return': 'Text' }],
    ['an empty element in code', '@if (a) { <br> return; }', { br: 'Name.Tag', return: 'Keyword' }],
  ],
};

describe.each(Object.entries(CASES))('%s', (language, rows) => {
  test.each(rows)('%s', (_, code, pieces) => expectTypes(language, code, Object.entries(pieces)));
});

test.each(['pascal', 'ada', 'cobol', 'vbnet', 'nim', 'd', 'coffeescript', 'gdscript', 'solidity', 'haxe', 'vala'])(
  '%s has errors, but spares ellipses and placeholders',
  (language) => {
    const errors = (code) => tokensOf(language, code).filter(({ type }) => type === 'Error');
    expect(errors('a = § b')).toMatchObject([{ value: '§' }]);
    expect(errors('a(..., <your key>) …')).toEqual([]);
  },
);
