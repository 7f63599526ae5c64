import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { defineLexer, lex } from 'fencelight';
import * as languages from 'fencelight/languages';
import { expect, test } from 'vitest';

const files = readdirSync(new URL('../../dist/on-demand/tables', import.meta.url));
const stored = files.map((file) => file.replace('.bin', ''));

const ODD = [...'éÉ中\u00a0\u0301😀𝐀\u212aſ→١§…“\u2028\u{10ffff}', '\ud800', '\udc00', ...'"\'`\\/*#$<>{}[]():\n '];

test('the commonest languages have a table', () => {
  expect(stored).toEqual(expect.arrayContaining(['javascript', 'typescript', 'bash', 'json', 'python']));
});

const lexers = Object.entries(languages).filter(([name]) => stored.includes(name));

test.each(lexers)('the stored table of %s gives the tokens of one that is filled from the patterns', (_, lexer) => {
  // Another definition has no stored table.
  const lazy = defineLexer({ name: lexer.name, aliases: lexer.aliases, extends: lexer });
  const sample = readFileSync(
    new URL(`../../packages/languages/test/samples/${lexer.aliases[0]}.txt`, import.meta.url),
    'utf8',
  );
  const slice = fc.tuple(fc.nat(sample.length), fc.nat(60)).map(([start, size]) => sample.slice(start, start + size));
  const piece = fc.oneof(slice, fc.constantFrom(...ODD), fc.string({ unit: 'binary', maxLength: 2 }));
  const law = (pieces) =>
    JSON.stringify([...lex(pieces.join(''), lexer)]) === JSON.stringify([...lex(pieces.join(''), lazy)]);
  fc.assert(fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), law), {
    seed: 25,
    numRuns: 100,
    examples: [[[sample]]],
  });
});
