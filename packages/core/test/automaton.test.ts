import { groups } from '@fencelight/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grammarOf } from '../src/engine/grammars.js';
import { lexer, show } from './support.js';

const ATOMS = ['a', 'b', 'é', '😀', '.', '[ab]', '[^a]', '\\s', '\\w', '\\n', '\\p{L}', '[^]'];
const ASSERTIONS = ['^', '$', '\\b', '\\B', '(?=a)', '(?!b)', '(?<=a)', '(?<!\\s)', '(?=b|$)', '(?<=😀)', '(?![^])'];

/** Sources of patterns that take at least one character. */
const { solid } = fc.letrec((tie) => ({
  solid: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...ATOMS),
    fc.tuple(tie('loose'), tie('solid'), tie('loose')).map((parts) => parts.join('')),
    fc.tuple(tie('solid'), tie('solid')).map(([a, b]) => `(?:${a}|${b})`),
    fc
      .tuple(tie('solid'), fc.constantFrom('+', '+?', '{2}', '{1,3}', '{1,2}?', '{2,}'))
      .map(([body, times]) => `(?:${body})${times}`),
  ),
  loose: fc.oneof(
    { maxDepth: 3 },
    fc.constant(''),
    fc.constantFrom(...ASSERTIONS),
    fc.tuple(tie('solid'), fc.constantFrom('*', '*?', '?', '??')).map(([body, times]) => `(?:${body})${times}`),
  ),
}));

const rule = fc.oneof(
  solid.map((source) => [source, 'Keyword']),
  fc.tuple(solid, solid).map(([body, ahead]) => [`${body}(?=${ahead})`, 'String']),
  fc.tuple(solid, solid, solid).map(([a, b, c]) => [`(${a})?(?:(${b})|(${c}))`, groups('Name', 'Number', 'Comment')]),
);

test('the automaton matches as RegExp does, for any rules and any text', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', 'A', ' ', '\n', 'é', '😀', '\u2028'), maxLength: 12 });
  const law = (rules, flags, texts) => {
    const trial = lexer({ root: rules.map(([source, action]) => [{ source, flags }, action]) });
    for (const code of texts) expect(show(code, trial)).toEqual(show(code, trial, true));
    expect(grammarOf(trial).root.rules.every(({ nfa }) => nfa.exact) || texts.length === 0).toBe(true);
  };
  const property = fc.property(
    fc.array(rule, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('', 'i'),
    fc.array(text, { maxLength: 8 }),
    law,
  );
  fc.assert(property, { seed: 7, numRuns: 600 });
});

test('a set has the members that RegExp gives it, in whatever order they are met', () => {
  const item = fc.constantFrom(
    ...String.raw`k S a-z ^ é \xe9 \x80-\xff \u017f \u{1f600} \w \W \s \S \d \] \0 \p{L} \P{L} \p{Lu} \p{M}`.split(' '),
  );
  const set = fc.tuple(fc.constantFrom('', '^'), fc.array(item, { maxLength: 3 }));
  const text = fc.string({
    unit: fc.constantFrom(...'kKsS^]1 \0éÉſ\u212a\u00a0\u0301\x80中😀𝐀', '\ud800'),
    maxLength: 20,
  });
  const law = ([sign, items], flags, code) => {
    const source = `[${sign}${items.join('')}]`;
    const trial = lexer({ root: [[{ source, flags }, 'Name']] });
    expect(show(code, trial)).toEqual(show(code, trial, true));
  };
  fc.assert(fc.property(set, fc.constantFrom('', 'i'), text, law), { seed: 7, numRuns: 1000 });
});

test.each([
  ['(a', 'Unclosed group in the pattern /(a/.'],
  ['(?:a|(b)', 'Unclosed group in the pattern /(?:a|(b)/.'],
  ['a)b', 'Unmatched ")" in the pattern /a)b/.'],
  ['(a))', 'Unmatched ")" in the pattern /(a))/.'],
])('the pattern %s is refused', (source, message) => {
  expect(() => show('a', lexer({ root: [[{ source, flags: '' }, 'Name']] }))).toThrow(message);
});

test.each([
  [/"-[\w-.!]+/, '"-a-.!'],
  [/a{b}]/, 'a{b}]'],
  [/(?<word>\x61\u0062){1}/, 'ab'],
  [/\ud83d\ude00+/, '😀😀'],
  [/a.+/, 'a\u2028b'],
  [/a.b/s, 'a\nb'],
  [/[\w--\d]+/v, 'ab'],
])('%s is read as its author means it', (pattern, code) => {
  expect(show(code, lexer({ root: [[pattern, 'Name']] }))).toEqual([`Name:${code}`]);
});
