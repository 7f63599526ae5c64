import { cases } from './support.js';

cases('fsharp', [
  [
    'multiplication in brackets opens no comment',
    'fold (*) 1 (* (*) "*)" *) z',
    { ' 1': 'Number', '"*)" *)': 'Comment', z: 'Name' },
  ],
  [
    'a value has no parameters',
    'let empty = 1\nlet add x = 2',
    { empty: 'Name.Variable', add: 'Name.Variable.Call', x: 'Name.Parameter' },
  ],
  ['a verbatim string has no backslash escape', '@"a\\" + 1', { '@"a\\"': 'String', ' 1': 'Number' }],
  ['two dollars need two braces', '$$"""{a} {{true}}""" z', { '{a}': 'String', true: 'Keyword', z: 'Name' }],
]);

cases('elm', [
  ['a long string holds quotes', '"""{"if": 1}""" of', { '"if": 1': 'String', of: 'Keyword' }],
  [
    'a shader is GLSL',
    's = [glsl| void f() {} |] 1',
    { void: 'Keyword.Type', '|]': 'String.Delimiter', ' 1': 'Number' },
  ],
]);

cases('gleam', [
  [
    "a parameter's type may hold commas",
    'fn f(x: Dict(k, v), y) { z }',
    { x: 'Name.Parameter', Dict: 'Name.Class', y: 'Name.Parameter' },
  ],
]);

cases('sml', [['a gap takes a string over a line', '"a\\\n \\b" ~1', { 'b"': 'String', '~1': 'Number' }]]);

cases('purescript', [
  ['a long string has no escapes', '"""a\\""" true', { 'a\\': 'String', true: 'Keyword.Constant' }],
]);

cases('reasonml', [
  ['a comparison opens no tag', 'a <= b ? <C d=e /> : f<g', { C: 'Name.Tag', d: 'Name.Attribute', '<': 'Operator' }],
]);

cases('rescript', [
  ['templates nest', '`a ${f({b: `c`})} d` / 2', { f: 'Name.Function', 'd`': 'String', '/': 'Operator' }],
]);

cases('heex', [
  [
    'an expression may hold braces and angles',
    '<.a b={%{c: 1 > 2}} d />',
    { '.a': 'Name.Tag.Component', ' 2': 'Number', d: 'Name.Attribute' },
  ],
]);
