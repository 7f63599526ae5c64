import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

/** Each row is a title, the code, and pieces of it with their types. */
const cases = (language, rows) =>
  describe(language, () =>
    test.each(rows)('%s', (_, code, types) => expectTypes(language, code, Object.entries(types))),
  );

cases('rst', [
  ['code ends with its indentation', '  .. code:: js\n\n     `a\n\n  *b*\n', { '`a': 'String', '*b*': 'Generic.Emph' }],
  ['code in an unknown language is literal', '.. code:: nonesuch\n\n   *a*\n', { '*a*': 'String' }],
  ['other directives hold markup', '.. note::\n\n   *a*\n', { note: 'Keyword', '*a*': 'Generic.Emph' }],
  ['an empty comment takes no block', '..\n\n   *a*\n', { '*a*': 'Generic.Emph' }],
  ['marks inside words or beside blanks are text', 'a*b*c 2 * 3 * 4 x_y\n', { 'a*b*c 2 * 3 * 4 x_y': 'Text' }],
  ['markup may wrap', 'a ``b\nc`` d\n', { 'c``': 'String.Backtick', d: 'Text' }],
]);

cases('asciidoc', [
  [
    'a block ends only at its own delimiter',
    '-----\n----\n*a*\n-----\n*b*\n',
    { '*a*': 'String', '*b*': 'Generic.Strong' },
  ],
  ['the style may be left out', '[,js]\n----\nlet a\n----\n', { let: 'Keyword' }],
  ['an example holds markup', '====\n*a*\n====\n', { '*a*': 'Generic.Strong' }],
  ['only double marks work inside a word', 'a_b_c d**e**f\n', { a_b_c: 'Text', '**e**': 'Generic.Strong' }],
]);

cases('markdoc', [
  ['a tag may span lines', '{% a\n  b="%}"\n/%} c\n', { b: 'Name.Attribute', '"%}"': 'String', c: 'Text' }],
  ['an unclosed tag ends with its paragraph', '{% a\n\n# b\n', { '# b': 'Generic.Heading' }],
]);

cases('gherkin', [
  ['keywords count only at the start of a line', 'Given a When b # c\n', { Given: 'Keyword', 'When b # c': 'Text' }],
  ['a description is no heading', 'Note: a\n', { 'Note: a': 'Text' }],
  [
    'other tongues',
    'Plan du scénario: a\n  Étant donné que b\n假如c\n',
    { 'Plan du scénario': 'Keyword', que: 'Keyword', 假如: 'Keyword' },
  ],
]);

cases('typst', [
  ['a value ends where text goes on', '#a.b. if (c)\n', { '#a': 'Name.Variable', '. if (c)': 'Text' }],
  ['a statement ends with its line', '#let a = (\n  none\n)\nnot\n', { none: 'Keyword', not: 'Text' }],
  ['a condition ends with its branches', '#if a [b] else [c] and\n', { else: 'Keyword', and: 'Text' }],
  ['a link is no comment', 'https://example.com a\n', { '//example': 'Name', ' a': 'Text' }],
  ['emphasis ends with its block', '#f[*a] b\n', { '*a': 'Generic.Strong', b: 'Text' }],
]);

cases('bibtex', [
  ['a quote in braces ends nothing', '@a{k, t = "{"}x", y = 1}\n', { x: 'String', y: 'Name.Attribute' }],
  ['an entry that is cut short ends at the next', '@a{k, t = {b\n@c{d,\n', { '@c': 'Keyword', d: 'Name.Label' }],
]);

cases('pug', [
  ['a block of text ends with its indentation', 'p.\n  if a\n\n  b\ndiv\n', { 'if a': 'Text', div: 'Name.Tag' }],
  ['a value may hold brackets', 'a(b=f(")") c={d: 1}) e\n', { '")"': 'String', c: 'Name.Attribute', e: 'Text' }],
  ['a filter names its language', ':markdown-it\n  # a\n', { '# a': 'Generic.Heading' }],
  ['a tag may start as a keyword does', 'if-so a\nblockquote\n', { 'if-so': 'Name.Tag', blockquote: 'Name.Tag' }],
]);

cases('regex', [
  ['a set hides what is special', '[]()*]+\n', { '[]()*]': 'String.Regex.Set', '+': 'Operator' }],
  ['braces without a count are text', 'a{b}\n', { '{b}': 'Text' }],
]);

cases('ebnf', [
  ['a backslash may escape or not', 'a = "\\" | "\\"" | b ;\n', { '"\\"': 'String', '|': 'Operator', b: 'Name.Class' }],
  ['an option is no set', 'a = [ b ] [c-d] e? f? ;\n', { b: 'Name.Class', '[c-d]': 'String', f: 'Name.Class' }],
]);

cases('abnf', [['a string has no escapes', 'a = "\\" ";" ; b\n', { '";"': 'String', '; b': 'Comment' }]]);

cases('cypher', [
  [
    'keywords are in any case, and keys are none',
    'match (a {end: null}) return a.set\n',
    { match: 'Keyword', end: 'Name', null: 'Keyword', set: 'Name' },
  ],
  ['a subquery has labels', 'CALL { MATCH (a:B) }\n', { B: 'Name.Class' }],
  ['a label may be computed', 'SET a:$(b)\n', { $: 'Name.Variable' }],
]);

cases('sparql', [
  ['a comparison is no IRI', 'FILTER(?a < 1 && ?b > 2)\n', { '<': 'Operator', '?b': 'Name.Variable' }],
  ['a keyword may be a prefix', 'data:a.b.\n', { data: 'Name.Namespace', 'a.b': 'Name.Tag', '.': 'Punctuation' }],
]);

cases('promql', [['a label may be a keyword', 'sum by(on) (a{or="b"})\n', { on: 'Name.Label', or: 'Name.Label' }]]);

cases('mongosh', [
  [
    'without prompts it is a script',
    'use a\ndb.b.find({ $or: [] })\n',
    { use: 'Keyword', db: 'Name.Builtin', $or: 'Keyword' },
  ],
  ['`use` is also a name', 'use(a)\n', { use: 'Name' }],
]);

cases('plantuml', [
  [
    'an apostrophe starts a comment only at the start of a line',
    "a -> b : it's\n ' c\n",
    { "it's": 'String', "' c": 'Comment' },
  ],
  ['a note of one line needs no end', 'note left : a\nclass B\n', { class: 'Keyword' }],
]);

cases('devicetree', [
  [
    'a property may start as a directive does',
    '#if A\n#interrupt-cells = <1>;\n',
    { '#if': 'Comment.Preproc', '#interrupt-cells': 'Name.Attribute' },
  ],
]);

cases('gdb', [
  [
    'without prompts it is a script',
    'document a\nif b\nend\nrun\n',
    { 'if b': 'String.Doc', end: 'Keyword', run: 'Name.Builtin' },
  ],
]);
