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
]);

cases('racket', [
  [
    'a here string ends at a line that is only its marker',
    '#<<A\n"A\n A\nA\n(if',
    { '"A\n A\nA': 'String.Heredoc', if: 'Keyword' },
  ],
  ['a curried header names its function', '(define ((f x) y) 1)', { '((': 'Punctuation', f: 'Name.Function' }],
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
