import { describe, test } from 'vitest';
import { expectTypes } from './support.js';

/** Each case is a title, the code, and pieces of it with their types, in order. */
function cases(language, list) {
  describe(language, () => {
    test.each(list)('%s', (_, code, pieces) => expectTypes(language, code, Object.entries(pieces)));
  });
}

cases('elixir', [
  [
    'a function in a variable is called with a dot',
    'half.(4) |> m.show.()',
    { half: 'Name.Function', show: 'Name.Property' },
  ],
  [
    'a string nests in an interpolation, with braces and division',
    '"a #{f(%{k: "b #{n / m} c"})} z" # note',
    { '"a': 'String', '"b': 'String', n: 'Name', '/': 'Operator', 'c"': 'String', 'z"': 'String', '# note': 'Comment' },
  ],
  ['an escaped marker opens no interpolation', '"\\#{x} # y" <> z', { '{x} # y"': 'String', z: 'Name' }],
  ['an upper-case sigil has no interpolation', '~S(#{x} "\\) y) <> z', { '#{x} "\\) y)': 'String.Other', z: 'Name' }],
  ['a sigil takes its modifiers', '~r/a\\/#b/iu; z', { '#b/iu': 'String.Other', z: 'Name' }],
  [
    'a heredoc ends only at the start of a line',
    'f("""\n  a " # b """ c\n  """, 2.7)',
    { 'a " # b """ c': 'String.Heredoc', '2.7': 'Number' },
  ],
  ['a backslash does not keep a raw heredoc open', '~S"""\na\\\n"""\nend', { 'a\\': 'String.Heredoc', end: 'Keyword' }],
  [
    'a character opens nothing',
    '[?", ?#, ok?] # it\'s "x"',
    { '?"': 'String.Char', '?#': 'String.Char', 'ok?': 'Name', '# it\'s "x"': 'Comment' },
  ],
  ['an operator atom is taken whole', '[:<<>>, :...]', { ':<<>>': 'String.Symbol', ':...': 'String.Symbol' }],
  ['separators stay in a number', '0xFF_00 + 1_0.2_5e-3', { '0xFF_00': 'Number.Hex', '1_0.2_5e-3': 'Number.Float' }],
  [
    'a keyword is a name after a dot, and an atom before a colon',
    'a.end; [if: x::y]',
    { end: 'Name', if: 'String.Symbol', '::': 'Operator', y: 'Name' },
  ],
  [
    'prompts are marked, and printed prose opens no charlist',
    "iex(a@b)1> f(\n...> )\ncan't\niex> end",
    { 'iex(a@b)1>': 'Generic.Prompt', '...>': 'Generic.Prompt', 'iex>': 'Generic.Prompt', end: 'Keyword' },
  ],
]);

cases('erlang', [
  [
    'a triple-quoted string ends with as many quotes',
    'f(""""\n  """ % a\\\n  """", Z)',
    { '""" % a\\': 'String', Z: 'Name.Variable' },
  ],
  [
    'only a lower-case sigil escapes',
    '~S"a\\", X, ~s"b\\"c", Y',
    { '~S"a\\"': 'String', X: 'Name', 'c"': 'String', Y: 'Name' },
  ],
  ['a triple-quoted sigil may escape', '~s"""\n\\t\n""", Z', { '\\t': 'String.Escape', Z: 'Name' }],
  [
    'a character opens nothing',
    '[$", $%, $\\\', X] % it\'s "x"',
    { '$"': 'String.Char', '$%': 'String.Char', X: 'Name', '% it\'s "x"': 'Comment' },
  ],
  [
    'a comment marker stays in a string or an atom',
    '"5% a", \'b % c\', X',
    { '% a"': 'String', "% c'": 'String.Symbol', X: 'Name' },
  ],
  [
    'separators and bases stay in a number',
    '16#FF_00 + 1_0.5e-3 + 2#0.1#e4.',
    { '16#FF_00': 'Number', '1_0.5e-3': 'Number.Float', '2#0.1#e4': 'Number.Float', '.': 'Punctuation' },
  ],
  [
    'an indented negation is no attribute',
    '-custom(a).\nf() ->\n  -size(X).',
    { custom: 'Name.Entity', size: 'Name.Builtin' },
  ],
  ['maybe is a keyword', 'maybe ok ?= f() else _ -> no end', { maybe: 'Keyword', '?=': 'Operator', else: 'Keyword' }],
  [
    'prompts are marked, and printed prose opens no atom',
    "1> f().\ncan't X\n(a@b)2> g().",
    { '1>': 'Generic.Prompt', X: 'Name', '(a@b)2>': 'Generic.Prompt' },
  ],
]);

cases('haskell', [
  ['comments nest', '{- a {- b -} "c -} where', { '"c -}': 'Comment', where: 'Keyword' }],
  [
    'dashes in an operator or a string are no comment',
    'a --> b |-- "-- {-" --- it\'s',
    { '-->': 'Operator', '|--': 'Operator', '"-- {-"': 'String', "--- it's": 'Comment' },
  ],
  [
    'primes are told from characters',
    "f x' 'y' '\"' 'Just ''T z",
    { "x'": 'Name', "'y'": 'String.Char', "'\"'": 'String.Char', "'Just": 'Keyword.Type', z: 'Name' },
  ],
  ['a quasi-quote holds any text', '[r|a " -- \\|] z', { 'a " -- \\': 'String', z: 'Name' }],
  ['a comprehension is no quasi-quote', '[x|x<-ys] [y|odd y] where', { ys: 'Name', odd: 'Name', where: 'Keyword' }],
  ['nor is it one before a quasi-quote', '[x|(x,_)<-ys] [r|text|]', { ys: 'Name', text: 'String' }],
  ['a gap may end just before the quote', '"a\\\n  \\" where', { '\\"': 'String', where: 'Keyword' }],
  ['a multi-line string holds quotes', '"""\n a " -- b\n """ where', { 'a " -- b': 'String', where: 'Keyword' }],
  ['an unclosed string ends with its line', '"open\nwhere', { '"open': 'String', where: 'Keyword' }],
  [
    'separators stay in a number',
    '0x_ff_00 1_0.2_5e-3 [7..9]',
    { '0x_ff_00': 'Number.Hex', '1_0.2_5e-3': 'Number.Float', '..': 'Operator' },
  ],
  [
    'an open list of imports ends with its declaration',
    'import A (b, C(..)\nf = g',
    { b: 'Name.Function', '=': 'Operator', g: 'Name' },
  ],
  [
    'the words of an import are names elsewhere',
    'import A qualified as B\nf = g as',
    { 'qualified as': 'Keyword', B: 'Name.Namespace', 'g as': 'Name' },
  ],
]);

cases('ocaml', [
  [
    'comments nest and hold literals',
    '(* a (* b *) "*)" \'"\' {x|*)|x} it\'s *) let',
    { "it's *)": 'Comment', let: 'Keyword' },
  ],
  ['a comment marker stays in a string', '"(* a\n b" let', { '(* a\n b"': 'String', let: 'Keyword' }],
  ['a quoted string ends with its own name', '{id|a |} " \\|id} let', { 'a |} " \\|id}': 'String', let: 'Keyword' }],
  [
    'the name of an extension is no delimiter',
    '{%sql|a|} let {%sql q|b|}c|q} in',
    { a: 'String', let: 'Keyword', c: 'String', in: 'Keyword' },
  ],
  [
    'primes are told from characters',
    "(x' : 'a) 'b' '\"' let",
    { "x'": 'Name', "'a": 'Keyword.Type', "'b'": 'String.Char', let: 'Keyword' },
  ],
  ['separators stay in a number', '0xFF_00L 1_0.2_5e-3', { '0xFF_00L': 'Number.Hex', '1_0.2_5e-3': 'Number.Float' }],
  [
    'a binding with parameters is a function',
    'let rec go x = let open M in y',
    { rec: 'Keyword', go: 'Name.Function', open: 'Keyword' },
  ],
  [
    'attributes and toplevel phrases are marked',
    '# f [@inline];;\n#use "a";;',
    { '#': 'Generic.Prompt', inline: 'Name.Decorator', '#use': 'Comment.Preproc' },
  ],
]);

cases('clojure', [
  [
    'a character opens nothing',
    '[\\" \\; x] ; it\'s "y',
    { '\\"': 'String.Char', '\\;': 'String.Char', x: 'Name', '; it\'s "y': 'Comment' },
  ],
  [
    'strings and patterns hold quotes and comment markers',
    '"a\\" ;\nb" #"\\";\\\\" z',
    { ';\nb"': 'String', '"\\";\\\\"': 'String.Regex', z: 'Name' },
  ],
  [
    'a sign or a slash may be part of a number or a symbol',
    '(/ -1/2 36rZZ a-1 s/b)',
    { '/': 'Name.Builtin', '-1/2': 'Number', '36rZZ': 'Number', 'a-1 s/b': 'Name.Variable' },
  ],
  [
    'a special form is special only at the head of a list',
    '(if new (go x))',
    { if: 'Keyword', new: 'Name.Variable', go: 'Name.Function' },
  ],
  ['a definition is marked', '(defn ^:private go [])', { defn: 'Keyword.Declaration', go: 'Name.Function' }],
  [
    'data may be tagged',
    '#my/tag {:k/v nil}',
    { '#my/tag': 'Name.Decorator', ':k/v': 'String.Symbol', nil: 'Keyword.Constant' },
  ],
]);
