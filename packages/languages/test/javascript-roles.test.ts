import { defineLexer, include, inherit, pop, push, tokenize } from '@fencelight/core';
import { describe, expect, test } from 'vitest';
import { javascript } from '../src/web/javascript.js';
import { registry, tokensOf } from './support.js';

/** Each row is a type, and code in which just the tokens between « and » have it. */
function marks(language, rows) {
  test.each(rows)('%s: %j', (type, marked) => {
    const found = tokensOf(language, marked.replace(/[«»]/g, ''), { ensurenl: false }).map((token) =>
      token.type === type ? `«${token.value}»` : token.value,
    );
    expect(found.join('')).toBe(marked);
  });
}

describe.each(['javascript', 'jsx', 'typescript', 'tsx'])('roles in %s', (language) => {
  marks(language, [
    ['Name.Other.Parameter', 'function f(«a», «b» = g(c, d), ...«e») { h(i) }'],
    ['Name.Other.Parameter', 'f(«a» => b, async («c», «d») => e, (g), (h, i))'],
    ['Name.Other.Parameter', 'f(({ «a», b: «c», d: [«e» = g] }) => h)'],
    ['Name.Other.Parameter', 'a = { b(«c») {}, get [d](«e») {}, f: g(h) }'],
    ['Name.Other.Parameter', 'class A { b = c(d)\n  e(«f») { g(h) } }'],
    ['Name.Other.Parameter', 'mounted(«a») {\n  b(c)\n}'],
    ['Name.Other.Parameter', 'function f(«a», ...;\ng(b)'],
    ['Name.Other.Parameter', '{a && (\n  b\n)}\n{c || d(e)}\n{(f || g) && h(«i» => j)}'],
    ['Name.Function.Parameter', 'function f(«a»: () => void, b: (C | D)[], «e»?: <T>(f: T) => T) {}'],
    ['Name.Builtin', 'new «Intl».Locale(a); new b.Intl()'],
    ['Name.Property', 'a = { «b»: c ? d: e, f, «if»: { «g»: 1 } }'],
    ['Name.Property', '«a»: [{ «b»: 1 }],\n«default»: true'],
    ['Name.Property', 'switch (a) { case b: c; default: d }'],
    ['Name.Other.Property', 'a.«b»?.«c»?.d(e.«class»)\n  .«f»'],
    ['Name.Property.Field', 'class A { static «b» = c\n  «#d» = e +\n    f; «get» }'],
    ['Name.Other.Constant', 'const «a» = «MAX_B»; const { «c», d: «e» } = F1g; let h'],
    ['Name.Function', 'a = { «b»: () => c, «d»() {}, e: «f»`g` }; h.«i» = function «j»() {}'],
    ['Name.Class.Call', 'new «A»(b); new c.d.«E»; new.target; new class {}'],
    ['Keyword.Modifier', 'class A «extends» B { «static» «async» c() {} «get» d() {} set(e) {} }'],
    ['Keyword.Self', '«this».a = «super».b(c.this); new «this».D'],
    ['Keyword.Reserved.Storage', '«type» A = B; type = module; f(type as c, d.type)'],
    ['String.Single.Escape', "'a«\\n»b«\\u{1F600}»' + '«\\'»'"],
    ['String.Regex.Set', '/«[/\\]]»a«\\d»+/g'],
    ['String.Regex.Quantifier', '/a«+?»b«{1,2}»\\*/'],
    ['String.Regex.Group', '/«(?<a>»b«)»\\(/'],
    ['Comment.Multiline.Tag', '/** «@param» a b@c.d {«@link» e} @f/g */ /* @param */'],
    ['Comment.Multiline.Type', '/** @returns «{{ a: B }}» c {d} @type «{E »*/ f'],
    ['Comment.Multiline.Parameter', '/** @param {A} «[b]» c\n * @returns d */'],
    ['Name.Tag.Component', 'a = <«B» c="d"><p><«e.F» /></p></«B»>'],
  ]);

  test('fragments leave no states behind', () => {
    const code = 'a = { b: c(d }; if (e; const [f; function g(h; i ? j; class K extends; new; import\n';
    expect(() => tokensOf(language, `{ ${code} }`.repeat(1100))).not.toThrow();
  });
});

describe.each(['javascript', 'jsx'])('roles in %s', (language) => {
  marks(language, [
    ['Name.Builtin.Type', 'function f(a: «Date», b: C<«Object»>): «Promise»<d.Map> {}'],
    ['Name.Tag.Component', '{a && (\n  <«B» />\n)}'],
  ]);
});

describe.each(['typescript', 'tsx'])('roles in %s', (language) => {
  marks(language, [
    ['Keyword.Type.Named', 'let a: «Map»<string, «c».«D»[]> = e as «F»; type G = keyof typeof h'],
    ['Name.Other.Parameter', 'type A = («b»: C, «d»?: (E | F)[]) => { g(«h»: I): J; k: L }'],
    ['Name.Other.Parameter', 'class A { constructor(private readonly «b»: C, @D() «e») {} }'],
    ['Name.Other.Parameter', 'static a(«b»: C, «d»?: E): F;'],
    ['Name.Property.Field', 'interface A { readonly «b»?: C\n  «type»: D }; enum E { «F» = 1, «G» }'],
  ]);
});

describe("a user's lexer", () => {
  const typed = (definition, code, type) => {
    const { text, tokens } = tokenize(code, defineLexer({ name: 'Mine', aliases: ['mine'], ...definition }), registry);
    return [...tokens.tokens(text)].filter((token) => token.type === type).map((token) => token.value);
  };

  test('adds to root a rule that applies to every operand', () => {
    const states = () => ({ root: [[/mine/, 'Generic.Strong'], inherit] });
    const code = 'mine; a(1 + mine, { b: [mine] })';
    expect(typed({ extends: javascript, states }, code, 'Generic.Strong')).toHaveLength(3);
  });

  test('gets its own state back after braces', () => {
    const states = () => ({
      root: [
        [/\{/, 'Punctuation', push('code')],
        [/\w+/, 'Generic.Strong'],
        [/\s/, 'Text'],
      ],
      code: [[/\}/, 'Punctuation', pop], include('braces', javascript)],
    });
    expect(typed({ states }, 'a {b({ c })} d {e ? f(} g', 'Generic.Strong')).toEqual(['a', 'd', 'g']);
  });
});
