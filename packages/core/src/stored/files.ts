import type { Grammar } from '../engine/compile.js';
import { grammarOf } from '../engine/grammars.js';
import type { Pattern } from '../grammar/patterns.js';
import type { Lexer } from '../interfaces.js';
import { toBytes } from './format.js';
import { findKinds } from './kinds.js';
import { pack, statesOf } from './pack.js';

/** `grammar` is the very one whose rules the table numbers: the budget may give its lexer another. */
type TableFile = [name: string, parts: Uint8Array[], grammar?: Grammar];

/** What the build writes: a file for each lexer, by the name given for it, and one of the ranges that they share. */
export function* tableFiles(lexers: Record<string, Lexer>): Generator<TableFile> {
  const patternsOf = (lexer: Lexer): Pattern[] =>
    statesOf(grammarOf(lexer)).flatMap(({ rules }) => rules.map(({ pattern }) => pattern));
  const { ranges, examples } = findKinds([...new Set(Object.values(lexers).flatMap(patternsOf))]);
  yield ['ranges', [new Uint8Array(ranges.buffer)]];
  for (const [name, lexer] of Object.entries(lexers)) {
    const grammar = grammarOf(lexer);
    yield [name, toBytes(pack(grammar, examples)), grammar];
  }
}
