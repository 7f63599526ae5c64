import { cases } from './support.js';

cases('kusto', [
  ['a directive', '#connect "a"', { '#connect': 'Comment.Preproc' }],
  [
    'a word is an operator only after a pipe',
    'T | take 1 | project take',
    { take: 'Keyword', project: 'Keyword', ' take': 'Name' },
  ],
  ['a verbatim string has no escapes', "print @'a\\', b", { "'a\\'": 'String', b: 'Name' }],
  [
    'an address in a string is no comment',
    'print "https://a", b // c',
    { '//a"': 'String', b: 'Name', '// c': 'Comment' },
  ],
]);

cases('rego', [
  [
    '`contains` is a keyword and a function',
    'p contains x if contains(x, "#")',
    { contains: 'Keyword', if: 'Keyword', ' contains': 'Name.Function', '"#"': 'String' },
  ],
  ['a field that is left open ends with its line', 'a := $"{b\nc := 1', { c: 'Name', ' 1': 'Number' }],
]);

cases('cel', [['a raw string has no escapes', "r'\\' + b", { "'\\'": 'String', b: 'Name' }]]);

cases('openmetrics', [
  ['help is prose', "# HELP a It's {b}\na 1", { a: 'Name.Variable', "It's {b}": 'Comment', ' 1': 'Number' }],
  ['labels that are left open end with their line', 'a{b="c"\nd 1', { b: 'Name.Label', d: 'Name.Variable' }],
]);

cases('antlr', [
  ['a quote in a set opens no string', 'A : [\'"] b ;', { '[\'"]': 'String.Regex', b: 'Name.Class' }],
  ['a brace in a string ends no action', 'a : { f("}"); } b ;', { '");': 'Other', b: 'Name.Class' }],
]);

cases('wit', [
  [
    'a keyword may be part of a name',
    'list-all: func(use-cache: bool) -> type-id;',
    { 'list-all': 'Name.Function', 'use-cache': 'Name.Parameter', 'type-id': 'Name.Class' },
  ],
]);

cases('stylus', [
  ['a line may be a value', 'gaps()\n  4px 8px', { px: 'Keyword.Type' }],
  [
    'an element starts a selector, and another word a declaration',
    'ul li\n  float left\np a',
    { ul: 'Name.Tag', li: 'Name.Tag', float: 'Keyword.Pseudo', left: 'Keyword.Constant', p: 'Name.Tag' },
  ],
  ['an address holds no comment', 'a\n  background url(http://b/c) // d', { '//b/c': 'String', '// d': 'Comment' }],
]);

cases('gjs', [
  ['a template that is cut off', 'let a = <template>{{if b', { let: 'Keyword', template: 'Name.Tag', if: 'Keyword' }],
  ['a template is not JSX', "<template>{{! it's }}</template>\nlet a", { "it's": 'Comment', let: 'Keyword' }],
]);

cases('haml', [
  ['a comment ends with its indentation', '-# a\n  %b\n%p c', { '%b': 'Comment', p: 'Name.Tag', c: 'Text' }],
  ['text may hold any sign', "%p a = 'b\n%i", { "a = 'b": 'Text', i: 'Name.Tag' }],
]);

cases('crontab', [
  [
    'a schedule may have six fields',
    '0 0 9 ? JAN MON monitor',
    { ' 9': 'Number', JAN: 'Name.Constant', MON: 'Name.Constant', monitor: 'Name.Function' },
  ],
  ['a quote ends with its line', "@daily echo 'a\n5 * * * * b", { 5: 'Number' }],
]);

cases('cil', [
  ['an instruction is a whole word', 'call void A::add(int32)', { call: 'Keyword', add: 'Name.Function' }],
]);

cases('leaf', [
  [
    'a colour and an anchor are no tags',
    '<a href="#top" style="color: #fff">#(a)</a>',
    { '"#top"': 'String', '#fff': 'String', '#(': 'Comment.Preproc' },
  ],
  [
    'a body in braces',
    '#if(a) { b } else if (c) { d } else { e }',
    { '#if': 'Keyword', 'else if': 'Keyword', c: 'Name.Variable', else: 'Keyword' },
  ],
  ['a tag that is left open ends at markup', '<b>#(a</b>', { '</': 'Punctuation.Tag' }],
]);

cases('angular-html', [
  ['an address is no block', '<p>me@if.example</p>', { 'me@if.example': 'Text' }],
  ['a binding holds code', '<a [href]="link(1)" id="link(1)">', { link: 'Name.Function', '"link(1)"': 'String' }],
]);

cases('angular-ts', [
  ['only a template is markup', 'a = { template: `<b>`, title: `<i>` };', { b: 'Name.Tag', '<i>': 'String.Backtick' }],
]);

cases('d2', [
  ['a hyphen in a key', 'a-b -- c->d', { 'a-b': 'Name.Tag', '--': 'Operator', '->': 'Operator', d: 'Name.Tag' }],
  [
    'a block string holds bars',
    'a: |`md x | y `|\nb',
    { '|`md': 'String.Delimiter', '`|': 'String.Delimiter', b: 'Name.Tag' },
  ],
]);

cases('cabal', [
  ['an option is no comment', 'options:\n  --fast\n  -- slow', { '--fast': 'Name.Option', '-- slow': 'Comment' }],
]);

cases('org', [['a block that is left open', '#+BEGIN_SRC js\nreturn', { return: 'Keyword' }]]);

cases('vue', [['a style in Stylus', '<style lang="stylus">\nunless a\n  b red\n</style>', { unless: 'Keyword' }]]);
