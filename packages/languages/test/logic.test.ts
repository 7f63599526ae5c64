import { cases } from './support.js';

cases('prolog', [
  [
    'a character code opens nothing',
    "f(0'%, 0''', 0'\", X)",
    { "0'%": 'String.Char', "0'''": 'String.Char', X: 'Name.Variable' },
  ],
  ['a full stop ends no fraction', 'X is 1.', { 1: 'Number.Integer', '.': 'Punctuation' }],
  [
    'a quasi quotation',
    "a({|html(X)||<p>it's 5%</p>|}, Y).",
    { X: 'Name.Variable', "it's 5%": 'String', Y: 'Name.Variable' },
  ],
]);

cases('lean', [
  [
    'a prime and a lambda start no character or name',
    "λx' => f' 'a'",
    { λ: 'Keyword', "x'": 'Name', "'a'": 'String.Char' },
  ],
]);
