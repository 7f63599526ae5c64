import { describe, expect, test } from 'vitest';
import { tokensOf } from './support.js';

const TYPES = {
  type: /^Name\.Class/,
  call: /^Name\.(Function|Attribute\.Call|Class\.Call)/,
  param: /\.Parameter$/,
  member: /^Name\.(Property|Attribute)$/,
  name: /^Name(\.Variable)?$/,
  constant: /^Name\.Constant$/,
  module: /^Name\.Namespace$/,
  field: /^String\.Interpol$/,
  string: /^String\.Double$/,
  keyword: /^Keyword/,
  operator: /^Operator$/,
  comment: /^Comment\.Multiline$/,
  tag: /^Comment\.Multiline\.Tag$/,
};

/** Each row is code in which `‹role text›` says what all of that text must be. */
function check(language, rows) {
  test.each(rows)(`${language}: %j`, (row) => {
    const plain = (text) => text.replace(/‹\w+ |›/g, '');
    const types = tokensOf(language, plain(row)).flatMap(({ type, value }) => Array(value.length).fill(type));
    for (const { 1: role, 2: text, index } of row.matchAll(/‹(\w+) (.*?)›/g)) {
      const start = plain(row.slice(0, index)).length;
      for (const type of types.slice(start, start + text.length)) expect(type, text).toMatch(TYPES[role]);
    }
  });
}

check('go', [
  'func (‹param p› *‹type pot›) ‹call Pour›(‹param a›, ‹param b› ‹type cup›, ‹param c› ...‹module tea›.‹type leaf›) ‹type sip› { ‹name d› }',
  'func f(‹type cup›, ‹type pot›) (‹type sip›, chan ‹type leaf›)',
  'func f(\n\t// why\n\t‹param a› func(‹param b› ‹type cup›) ‹type pot›,\n\t‹param c› map[‹type key›][]‹type leaf›,\n)',
  'g(func(‹param a› ‹type cup›) { ‹name b› })',
  'type ‹type pot› struct {\n\t‹type lid›\n\t‹member a›, ‹member b› [2]‹type cup› `tag`\n}\n‹name c› = 1',
  'type ‹type pourer› interface {\n\t‹call pour›(‹param a› ‹type cup›) ‹type sip›\n}',
  'var (\n\t‹name a›, ‹name b› ‹type cup›\n\tc = ‹call f›(\n\t\t‹name d›,\n\t)\n)',
  'const (\n\t‹constant low› ‹type heat› = iota\n\t‹constant high›\n)',
  'a := []‹type cup›{{‹member size›: b[‹name i›].‹member max›}}',
  'a := make(‹type shelf›, ‹name n›); b := c.(‹type cup›)',
  'switch v := a.(type) {\ncase *‹type cup›, ‹type pot›:\n\tswitch v {\n\tcase ‹name full›:\n\t}\n}',
  'if ‹name ok› {',
  'f("‹field %-5d› ‹field %[1]v› 5‹string % off›")',
]);

check('rust', [
  'fn f<‹type T›>(&self, mut ‹param a›: &‹module io›::‹type c_char›, ‹param b›: fn(‹type T›) -> ‹type IO›) { ‹name c› }',
  'struct A<T> { pub ‹member a›: ‹type c_int›, ‹member b›: [u8; 2] }',
  'let mut ‹name a›: ‹type RGB› = ‹type Pot› { ‹member b›: ‹name c›.‹member d› };',
  'a.‹call map›(|‹param b›, (‹param c›, _): ‹type Pair›| ‹name b› | ‹name c›|‹name d›)',
  'Vec::<‹type Cup›>::‹call new›(); a.‹call sum›::<u8>()',
  'impl<T> ‹type IO› for ‹type TCP› {',
  'for i in a..‹name b› { c ‹operator <› ‹constant MAX› }',
  'f!("‹field {a:>5}› ‹string {{b}}›")',
]);

check('kotlin', [
  'fun ‹type Pot›.‹call pour›(‹param a›: ‹type Cup› = ‹call cup›(‹name b›, 1), ‹param c›: (‹type Tea›) -> ‹type Sip›)',
  'class ‹type Pot›(val ‹param a›: ‹type Cup›) : ‹type Base›(‹name a›), ‹type Lid›.‹type Kind› { val ‹name b›: ‹type Cup› }',
  'a.‹call map› { ‹param b›, (‹param c›, ‹param d›) -> ‹name b›.‹member e› }',
  'when (a) {\n  is ‹type Cup› -> ‹name Pot›\n  ‹name b› -> c as? ‹type Lid›\n}',
  'a = ‹call listOf›<‹type Cup›>() ?: ‹name Pot›',
  '/** ‹tag @param› a /* b */ ‹comment c› */ ‹name d›',
]);

check('swift', [
  'func ‹call pour›(‹param into› ‹param a›: inout ‹type NSCup›, ‹param b›: [‹type _Tea›] = [‹name c›]) -> ‹type Sip›',
  '‹call Pot›(‹param in›: ‹name a›.‹member b›).‹call pour›()',
  'a.map { [weak self] ‹param b›, ‹param c› ‹keyword in› ‹name b› }',
  'a.map { (‹param b›) -> ‹type Cup› in }',
  'do { for ‹name a› in b {} }',
  'class ‹type Pot›: ‹type NSObject›, ‹type UIView› {',
  'switch a { case ‹name b›: 1...‹name c› }',
]);

check('scala', [
  'def ‹call pour›[A](‹param a›: ‹type Cup› = ‹name b›)(using ‹param c›: A) = ‹name a›.‹member d›',
  'a.‹call map› { ‹param b› => ‹name b› }.fold((‹param c›: Int, ‹param d›: Int) => c)',
]);

check('zig', [
  'fn ‹call pour›(comptime ‹param T›: type, ‹param a›: *‹type Cup›) void { var ‹name b›: u8 = a.‹member c›; }',
  'const ‹type Pot› = struct { ‹member lid›: bool };',
  'for (a) |*‹param b›, ‹param i›| f("‹field {d:0>2}›", .{‹name b› | ‹name i›});',
]);

describe.each([
  ['go', 'func f(a []map[string'],
  ['go', 'type A struct {'],
  ['go', 'var ('],
  ['rust', 'fn f(a: Vec<('],
  ['rust', 'struct A {'],
  ['kotlin', 'fun f(a: A = g('],
  ['swift', 'func f(a: [A'],
  ['scala', 'def f(a: A = g('],
  ['zig', 'fn f(a: ['],
])('%s, cut off after %j', (language, fragment) => {
  test('recovers on the next line, however often', () => {
    const tokens = tokensOf(language, `${`${fragment}\n`.repeat(1500)}next = 1`);
    expect(tokens.find(({ value }) => value === 'next').type).toBe('Name');
  });
});
