import { LimitError } from '@fencelight/core';
import type { MarkedWord } from '../info/presentation.js';
import { lineStarts, type Span } from './edit.js';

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
class Allowance {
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

function compile(source: string): RegExp | undefined {
  try {
    return new RegExp(source, 'dgm');
  } catch {
    return undefined;
  }
}

/** A pattern with capture groups marks only those. */
function* patternMatches(text: string, pattern: RegExp): Generator<Span[]> {
  for (const { indices } of text.matchAll(pattern)) {
    const [whole, ...groups] = (indices ?? []).filter((span) => span !== undefined);
    yield groups.length > 0 ? groups : [whole];
  }
}

/** A pattern that does not compile is literal text. */
function matches(text: string, word: MarkedWord, patterns: boolean, allowance: Allowance): Iterable<Span[]> {
  const pattern = patterns && word.slashed ? compile(word.text) : undefined;
  if (pattern) return patternMatches(text, pattern);
  return literalMatches(text, word.slashed ? word.text.replaceAll('\\/', '/') : word.text, allowance);
}

/** For each character, its index in `WORD_KINDS`. */
export function paintWords(text: string, words: MarkedWord[], patterns: boolean): Uint8Array {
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
    const wanted = word.occurrences?.toSorted((a, b) => b[0] - a[0]);
    let count = 0;
    for (const spans of matches(text.slice(from, to), word, patterns, allowance)) {
      allowance.find();
      count++;
      while (wanted?.length && wanted[wanted.length - 1][1] < count) wanted.pop();
      if (wanted && !(wanted[wanted.length - 1]?.[0] <= count)) continue;
      for (const [start, end] of spans) kinds.fill(WORD_KINDS.indexOf(word.kind), from + start, from + end);
    }
  }
  return kinds;
}
