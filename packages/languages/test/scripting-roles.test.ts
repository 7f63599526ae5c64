import { describe, expect, test } from 'vitest';
import { tokensOf } from './support.js';

/** Each name or sign that is marked as `text‹Type›` must be one token of exactly that type. */
function expectMarked(language, marked) {
  const code = marked.replace(/‹.*?›/g, '');
  const typeEndingAt = new Map(
    tokensOf(language, code).map(({ type, value, offset }) => [offset + value.length, type]),
  );
  let removed = 0;
  const found = marked.replace(/‹.*?›/g, (mark, at) => {
    const type = typeEndingAt.get(at - removed);
    removed += mark.length;
    return `‹${type}›`;
  });
  expect(found).toBe(marked);
}

const CASES = {
  python: [
    'async‹Keyword.Storage› def f‹Name.Function›(self‹Name.Builtin.Pseudo.Parameter›, id‹Name.Parameter›, *b‹Name.Parameter›): c‹Name›',
    'def f(a: Map‹Name.Class.Hint›[str‹Name.Builtin.Type›, B‹Name.Class.Hint›] = g(c‹Name.Passed›, d), e‹Name.Parameter›) -> F‹Name.Class.Hint›: g‹Name›',
    'def f(\n  a: B = c‹Name›,  # d\n  e‹Name.Parameter›,\n): pass',
    'class A‹Name.Class›(b‹Name.Base›.C‹Name.Class.Base›, meta‹Name.Other.Parameter›=D): e‹Name›',
    'a‹Name›.b‹Name.Property›.c‹Name.Function.Call›(key‹Name.Other.Parameter›=MAX‹Name.Constant›, d‹Name.Passed› == 1)',
    'a, b‹Name› = 1, 2\nself.c: D‹Name.Class.Hint› | None = e‹Name›',
    'if a: b‹Name›\nelse: c‹Name›\nd[e: f‹Name›] = {g: h‹Name›}',
    'f(lambda a‹Name.Parameter›, b‹Name.Parameter›=c‹Name›: d‹Name.Passed›, e‹Name.Other.Parameter›=1)',
    'type A‹Name.Class›[T] = B‹Name.Class.Hint›[T]',
    'f(g(a,\nb‹Name› = 1',
    'def f(a,\n    return b‹Name›',
    'run(\n  """a"""‹String.Double›\n)',
  ],
  ruby: [
    'def self.f‹Name.Function›(a‹Name.Parameter›, b = g(c‹Name›, d‹Name›), *e‹Name.Parameter›, k‹String.Symbol›: h‹Name›) = i‹Name›',
    'def f a‹Name.Parameter›, b‹Name.Parameter›\n  c‹Name›\nend',
    'a.each‹Name.Function› do |b‹Name.Parameter›, (c‹Name.Parameter›, d)| e‹Name› end',
    'a.map { |b‹Name.Parameter›| b‹Name› | c‹Name› }; ->(d‹Name.Parameter›) { e‹Name› }',
    'module A‹Name.Class›; class B‹Name.Class› < C‹Name.Class.Base›; D‹Name.Constant.Class›.new‹Name.Builtin.Special›(E‹Name.Constant›)',
    'a‹Name.Variable› = nil‹Keyword.Pseudo.Constant›; b‹Name› == c',
    '/^‹String.Regex.Anchor›[a-z]‹String.Regex.Set›+‹String.Regex.Quantifier›/; %r{[#{a‹Name›[0]}]{2}}; 1‹Number.Integer›',
    'def f(a = [\ndef‹Keyword› g\n  b‹Name›',
  ],
  php: [
    'public‹Keyword.Modifier› function‹Keyword.Storage› f(PDO‹Name.Class› $a‹Name.Variable.Parameter›) use ($b‹Name.Variable›) {}',
    'class A‹Name.Class.Declared› extends B‹Name.Class.Base› implements C, D‹Name.Class.Base› {} new class extends E‹Name.Class.Base› {}',
    'fn($a‹Name.Variable.Parameter›) => $a‹Name.Variable›; function f($b { $c‹Name.Variable›; }',
    '$this‹Name.Variable.Self›->a‹Name.Attribute.Property›->b‹Name.Attribute.Call›(c‹Name.Attribute.Parameter›: D::E‹Name.Attribute.Constant›);',
    '/** @param‹String.Doc.Tag› array<int, ‹String.Doc.Type›A‹String.Doc.Class›>‹String.Doc.Type› $b a@b.c */‹String.Doc› $d‹Name.Variable›',
    '/** @return array<int */‹String.Doc› $a‹Name.Variable›',
  ],
  lua: [
    'function a.b:c‹Name.Function›(d‹Name.Variable.Parameter›, ...) return self‹Name.Variable.Self›, MAX‹Name.Variable.Constant› end',
    't = { a‹Name.Function› = function() if b then c‹Name.Variable› = 1 end d‹Name.Variable› = 2 end, e‹Name.Variable.Property› = 3 }',
    '---@param‹Comment.Single.Tag› a‹Comment.Single.Parameter› string‹Comment.Single›',
  ],
  perl: [
    'sub‹Keyword.Storage› f($a‹Name.Variable.Parameter›, $b = $c‹Name.Variable›, @d‹Name.Variable.Parameter›) { my‹Keyword.Modifier› $e‹Name.Variable› }',
    '$a{b‹Name.Property›} = { c‹Name.Property› => MAX‹Name.Constant› }',
    's/^‹String.Regex.Anchor›$a/[/‹String.Regex›; tr/[/(/‹String.Regex›; 1‹Number.Integer›',
  ],
  r: [
    'f <- function(a‹Name.Parameter›, b = g(c‹Name›, d‹Name.Other.Parameter› = 1), e‹Name.Parameter›) a$h‹Name.Property›',
    'f({ a‹Name› = 1 }, b‹Name.Other.Parameter› = "\\n‹String.Escape›")',
    "#' @param‹Comment.Single.Tag› a‹Comment.Single.Parameter› text",
  ],
  julia: [
    'function f‹Name.Function›(a‹Name.Parameter›::Map{K, V}, b = g(c‹Name›); d‹Name.Parameter›) a.e‹Name.Property› end',
    'f(a‹Name.Other.Parameter› = [b for b‹Name› = c], d‹Name.Other.Parameter› = 1)',
    'f(a‹Name.Other.Parameter›=r"^‹String.Regex.Anchor›[", b‹Name›==1)',
  ],
  matlab: ['function‹Keyword.Storage› y = f(a‹Name.Parameter›, ~, b‹Name.Parameter›)\ny = a‹Name›.c‹Name.Property›;'],
  elixir: [
    'def f(%{key‹String.Symbol›: a‹Name.Parameter›}, b‹Name.Parameter›) when c‹Name›, do: a.d‹Name.Property›',
    'def f(<<a‹Name.Parameter›::8, b‹Name.Parameter›::binary‹Name›>>)',
    'fn a‹Name.Parameter›, {b‹Name.Parameter›} -> c‹Name› end',
  ],
  erlang: [
    'f([A‹Name.Variable.Parameter›]) -> fun(B‹Name.Variable.Parameter›) -> #{c‹Name.Property› => B‹Name.Variable›} end.',
    '%% @doc‹Comment.Single.Tag› Text\nf(A‹Name.Variable›).',
  ],
  haskell: ['f a‹Name.Parameter› = if‹Keyword.Reserved.Control› a‹Name› then \\b‹Name.Parameter› -> b‹Name› else g'],
  ocaml: [
    'let f a‹Name.Parameter› = g ~b‹Name.Other.Parameter›:a.c‹Name.Property› (fun d‹Name.Parameter› -> List.map‹Name› d)',
  ],
};

describe.each(Object.entries(CASES))('%s', (language, cases) => {
  test.each(cases)('%j', (marked) => expectMarked(language, marked));
});

test.each(Object.keys(CASES))('in %s, brackets that statements leave open do not pile up', (language) => {
  const statement = {
    php: 'function f($a = [g(;\n',
    ruby: 'def f(a = [g(\n',
    lua: 'local a = {{\n',
    r: 'a <- f(g[\n',
    elixir: 'def f(g(\n',
  }[language];
  const tokens = tokensOf(language, `${(statement ?? 'a = f(g[\n').repeat(1200)}"end"`);
  expect(tokens.findLast(({ value }) => value.includes('end')).type).toMatch(/^String/);
});
