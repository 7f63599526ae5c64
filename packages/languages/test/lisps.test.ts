import { cases } from './support.js';

cases('scheme', [
  [
    'a datum comment takes one datum',
    '#;(a ")" #\\) (b)) (c) #;d 1',
    { '(b))': 'Comment', c: 'Name.Function', d: 'Comment', ' 1': 'Number' },
  ],
  [
    'only a whole atom is a number',
    '(f 1+ 2x -3 +)',
    { '1+': 'Name.Builtin', '2x': 'Name.Variable', '-3': 'Number', '+': 'Name' },
  ],
  ['a character opens nothing', '(f #\\" #\\; z)', { '#\\"': 'String.Char', '#\\;': 'String.Char', z: 'Name' }],
  ['a quoted list calls nothing', "'(a b)", { a: 'Name.Variable' }],
  ['the head of a Guile script', '#!/bin/sh\nexec guile "$0\n!#\n(if a)', { exec: 'Comment', if: 'Keyword' }],
  ['an escape in a symbol', '(f a\\x20;b 1)', { ';b': 'Name', ' 1': 'Number' }],
  [
    'literals of dialects',
    '(f #/"/ #{a;b}# #<<E\n"\nE\n 1)',
    { '#/"/': 'String.Regex', 'a;b': 'Name', ' 1': 'Number' },
  ],
]);

cases('racket', [
  [
    'a here string ends at a line that is only its marker',
    '#<<A\n"A\n A\nA\n(if',
    { '"A\n A\nA': 'String.Heredoc', if: 'Keyword' },
  ],
  ['a curried header names its function', '(define ((f x) y) 1)', { '((': 'Punctuation', f: 'Name.Function' }],
  [
    'text in an at-expression',
    '#lang at-exp racket\n@f[1]{6" {a} ; @g{b}} (if c)',
    { f: 'Name.Function', '6"': 'Text', ';': 'Text', g: 'Name.Function', if: 'Keyword' },
  ],
  [
    'a page of Scribble',
    '#lang scribble/manual\nif @(define (f) 1) or @;{x} and',
    { if: 'Text', ' (': 'Punctuation', f: 'Name.Function', or: 'Text', x: 'Comment', and: 'Text' },
  ],
  ['a page of Pollen', '#lang pollen\na@b ◊em{c}', { '@b': 'Text', em: 'Name.Function' }],
  ['quoted parts of a symbol', '(a\\;b c|"|d) 1', { 'a\\;b': 'Name', 'c|"|d': 'Name', ' 1': 'Number' }],
]);

cases('common-lisp', [
  ['case does not matter', '(DEFUN F () NIL)', { DEFUN: 'Name.Builtin', F: 'Name.Function', NIL: 'Name.Constant' }],
  ['a symbol may hold escaped delimiters', '(|a;b| c\\"d 1)', { '|a;b|': 'Name', 'c\\"d': 'Name', ' 1': 'Number' }],
]);

cases('emacs-lisp', [
  [
    'a character opens nothing',
    '(f ?\\" ?; ?\\M-\\( ok? 1)',
    { '?\\"': 'String.Char', '?;': 'String.Char', '?\\M-\\(': 'String.Char', 'ok?': 'Name', ' 1': 'Number' },
  ],
]);

cases('fennel', [
  ['a form is special only at the head', '(each [length xs])', { each: 'Keyword', length: 'Name.Variable' }],
]);
