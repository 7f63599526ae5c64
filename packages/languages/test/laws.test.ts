import { readFileSync } from 'node:fs';
import { defineLexer, describeLexer, FINER_TYPES, STANDARD_TYPES, tokenClass } from '@fencelight/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { grammarOf } from '../../core/src/engine/grammars.js';
import { MAX_ROWS, UNKNOWN, WIDTH } from '../../core/src/engine/table.js';
import { allLanguages } from '../src/all.js';
import { arbitraryCode, registry, tokensOf } from './support.js';

const seeded = { seed: 20, numRuns: 60 };

/** The code with each token as class‹text›. Blank space stands bare, and plain text has no class. */
function golden(tokens) {
  const show = ({ type, value }) =>
    type === 'Text.Whitespace'
      ? value
      : value.replace(
          /[^\n]+/g,
          (line) =>
            `${STANDARD_TYPES[type] ?? (FINER_TYPES.has(type) ? tokenClass(type).split(' ')[1] : type)}‹${line}›`,
        );
  return tokens.map(show).join('');
}

/** The default options, and each other value of every switch and choice. */
function variants(lexer) {
  const others = Object.entries(describeLexer(lexer).declarations).flatMap(([name, { type, choices }]) =>
    (type === 'boolean' ? [true, false] : (choices ?? [])).map((value) => ({ [name]: value })),
  );
  return [{}, ...others];
}

describe.each(allLanguages.map((lexer) => [lexer.aliases[0], lexer]))('%s laws', (alias, lexer) => {
  const sample = () => readFileSync(new URL(`samples/${alias}.txt`, import.meta.url), 'utf8');

  const texts = () => arbitraryCode(sample());

  test('the sample has its golden tokens, and no error', async () => {
    const tokens = tokensOf(alias, sample());
    await expect(golden(tokens)).toMatchFileSnapshot(`golden/${alias}.txt`);
    expect(tokens.filter(({ type }) => type === 'Error')).toEqual([]);
  });

  test('every prefix of the sample lexes, and loses nothing', () => {
    const code = sample();
    for (let end = 0; end < code.length; end += 1 + (end >> 9)) {
      const tokens = tokensOf(alias, code.slice(0, end), { ensurenl: false });
      if (tokens.map(({ value }) => value).join('') !== code.slice(0, end)) expect.fail(`text lost at ${end}`);
    }
  });

  test('the tokens of any text add up to it', () => {
    const law = (code, options) => {
      const wanted = code.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
      let text = '';
      for (const { value, offset } of tokensOf(alias, code, { ensurenl: false, ...options })) {
        if (offset !== text.length || value === '') expect.fail(`an empty or misplaced token at ${offset}`);
        text += value;
      }
      expect(text).toBe(wanted);
    };
    fc.assert(fc.property(texts(), fc.constantFrom(...variants(lexer)), law), seeded);
  });

  test('the automaton gives the tokens of trying the rules in order', () => {
    const law = (code, options) => {
      expect(golden(tokensOf(alias, code, options))).toBe(golden(tokensOf(alias, code, options, true)));
    };
    law(sample(), {});
    fc.assert(fc.property(texts(), fc.constantFrom(...variants(lexer)), law), seeded);
  });

  test('no pattern needs a backtracking RegExp, so time is linear by construction', () => {
    for (const options of variants(lexer)) {
      const grammar = grammarOf(lexer.withOptions(options));
      const states = Object.keys(grammar.states).map((name) => grammar.state(name));
      const backtracking = states.flatMap(({ rules }) => rules.filter(({ nfa }) => !nfa.exact));
      expect(backtracking.map(({ pattern }) => pattern.source)).toEqual([]);
    }
  });

  test('no text can take its table to the limit', () => {
    const grammar = grammarOf(defineLexer({ name: lexer.name, aliases: lexer.aliases, extends: lexer }));
    for (const state of Object.keys(grammar.states).map((name) => grammar.state(name))) {
      state.enter();
      for (const rule of state.rules) if (rule.guard) state.enterAfter(rule);
    }
    const { table } = grammar;
    const others = [-1, ...[...'éÉ中\u00a0\u0301😀𝐀\u212aſ→١'].map((character) => character.codePointAt(0))];
    for (let row = WIDTH; row < table.rows.length * WIDTH; row += WIDTH) {
      for (let code = 0; code < 128; code++) if (table.cells[row + code] === UNKNOWN) table.learn(row, code);
      for (const code of others) table.learn(row, code);
    }
    expect(table.rows.length).toBeLessThan(MAX_ROWS / 2);
  });

  test('no other lexer has its name or one of its aliases', () => {
    expect(lexer.aliases.filter((name) => registry.findByName(name) !== lexer)).toEqual([]);
    const rivals = allLanguages.filter((other) => other.aliases.some((name) => lexer.aliases.includes(name)));
    expect(rivals.map(({ name }) => name)).toEqual([lexer.name]);
  });
});
