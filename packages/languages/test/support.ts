import { isTokenType, Registry, tokenize } from '@fencelight/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allLanguages } from '../src/all.js';

export const registry = Registry.of(allLanguages);

export function tokensOf(language, code, options = {}, inOrder = false) {
  const lexer = registry.getByName(language, { stripnl: false, ...options });
  const { text, tokens } = tokenize(code, lexer, registry, undefined, inOrder);
  return [...tokens.tokens(text)];
}

/**
 * Checks pieces of the code, each looked for after the one before. All of a piece, but for its blank
 * space, must have the type given or a subtype of it.
 */
export function expectTypes(language, code, pieces, options = {}) {
  const types = tokensOf(language, code, options).flatMap(({ type, value }) => Array(value.length).fill(type));
  let from = 0;
  for (const [piece, wanted] of pieces) {
    const start = code.indexOf(piece, from);
    expect(start, `${piece} is in the code`).toBeGreaterThanOrEqual(0);
    from = start + piece.length;
    const found = types.slice(start, from).filter((type, i) => /\S/.test(piece[i]) && !isTokenType(type, wanted));
    expect(found[0] ?? wanted, `the type of ${piece}`).toBe(wanted);
  }
}

/** Each case is a title, the code, and pieces of it with their types, in the order of the code. */
export function cases(language, list) {
  describe(language, () => {
    test.each(list)('%s', (_, code, pieces) => expectTypes(language, code, Object.entries(pieces)));
  });
}

const TROUBLE = [
  ...'"\'`\\/*#$%@<>{}[]()=:;,.-+!?&|~ \t\n\n0aZ_é😀\u2028\0\ud800',
  '"""',
  '/*',
  '${',
  '<!--',
  '<<A\n',
  '{{',
];

/** Slices of a sample, shuffled together with the characters that open and close things. */
export function arbitraryCode(code) {
  const slice = fc.tuple(fc.nat(code.length), fc.nat(40)).map(([start, size]) => code.slice(start, start + size));
  const piece = fc.oneof(slice, fc.constantFrom(...TROUBLE), fc.string({ unit: 'binary', maxLength: 3 }));
  return fc.array(piece, { maxLength: 24, size: 'max' }).map((pieces) => pieces.join(''));
}
