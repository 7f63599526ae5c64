import { LimitError } from '@fencelight/core';
import type { Problem } from '../diagnostic.js';
import type { MarkedWord } from '../info/presentation.js';
import { lineStarts, type Span } from './edit.js';

/** A way to read `/…/` as a pattern. */
export interface Patterns {
  /** Each match, followed by those of its groups. A pattern that cannot be run gives undefined. */
  matches(text: string, source: string, allowance: Allowance): Iterable<Span[]> | undefined;
  check?(words: MarkedWord[]): Problem | undefined;
}

export const WORD_KINDS = [undefined, 'mark', 'ins', 'del'] as const;

/** Each word is a search of the text, so their number is bounded to keep time linear. */
export const MAX_WORDS = 100;

/** The characters that all the searches may read, before and for each character of the block. */
const FREE_READING = 2_000_000;
const READING_PER_CHARACTER = 8;
const FREE_FINDS = 1000;
const MOST_FINDS = 250_000;
/** `indexOf` can take quadratic time for a long word, so it is given only this much of one. */
const LONGEST_SOUGHT = 64;

/** What the searches of one block may still do. */
export class Allowance {
  private characters: number;
  private finds: number;

  constructor(length: number) {
    this.characters = FREE_READING + READING_PER_CHARACTER * length;
    this.finds = Math.min(FREE_FINDS + length, MOST_FINDS);
  }

  read(characters: number): void {
    this.characters -= characters;
    if (this.characters < 0) throw new LimitError('The block is too long to search for so many marked words.');
  }

  find(): void {
    if (--this.finds < 0) throw new LimitError('The marked words occur too often in the block.');
  }
}

function* literalMatches(text: string, word: string, allowance: Allowance): Generator<Span[]> {
  const head = word.slice(0, LONGEST_SOUGHT);
  for (let at = text.indexOf(head); at >= 0; at = text.indexOf(head, at)) {
    if (text.startsWith(word, at)) {
      yield [[at, at + word.length]];
      at += word.length;
    } else {
      allowance.read(word.length);
      at++;
    }
  }
}

/** What a word marks: its wanted occurrences, or only their groups if a pattern has some. */
export function* findWord(text: string, word: MarkedWord, allowance: Allowance, patterns?: Patterns): Generator<Span> {
  const matches =
    (word.slashed && patterns?.matches(text, word.text, allowance)) ||
    literalMatches(text, word.slashed ? word.text.replaceAll('\\/', '/') : word.text, allowance);
  const wanted = word.occurrences?.toSorted((a, b) => b[0] - a[0]);
  let count = 0;
  for (const spans of matches) {
    allowance.find();
    count++;
    while (wanted?.length && wanted[wanted.length - 1][1] < count) wanted.pop();
    if (!wanted || wanted[wanted.length - 1]?.[0] <= count) yield* spans.length > 1 ? spans.slice(1) : spans;
  }
}

/** For each character, its index in `WORD_KINDS`. */
export function paintWords(text: string, words: MarkedWord[], patterns?: Patterns): Uint8Array {
  if (words.length > MAX_WORDS)
    throw new LimitError(`The block marks ${words.length} words, and the limit is ${MAX_WORDS}.`);
  const kinds = new Uint8Array(text.length);
  const starts = words.some(({ lines }) => lines) ? lineStarts(text) : [];
  const stretches = words.map(
    ({ lines }): Span =>
      lines ? [starts[lines[0] - 1] ?? text.length, starts[lines[1]] ?? text.length] : [0, text.length],
  );
  const allowance = new Allowance(text.length);
  for (const [from, to] of stretches) allowance.read(Math.max(to - from, 0));
  for (const [i, word] of words.entries()) {
    const [from, to] = stretches[i];
    for (const [start, end] of findWord(text.slice(from, to), word, allowance, patterns))
      kinds.fill(WORD_KINDS.indexOf(word.kind), from + start, from + end);
  }
  return kinds;
}
