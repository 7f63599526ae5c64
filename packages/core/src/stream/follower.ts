import type { Grammar } from '../engine/compile.js';
import type { Job } from '../engine/job.js';
import type { Lexer } from '../interfaces.js';
import type { GrowingText } from './growing-text.js';

/** Keeps the tokens of a text whose end changes, at a cost in proportion to the change. */
export interface Follower {
  readonly text: GrowingText;
  /** Catches up with the text, whose first `kept` characters are as they were. Gives where types may have changed. */
  update(kept: number, round: Round): number;
  /** Gives the type and the end of each stretch from `from` to `to`. Neighbours may have one type. */
  read(from: number, to: number, take: (type: number, end: number) => void): void;
  /** How far the types will stay as they are, if the first `final` characters do. */
  settled(final: number): number;
  /** Lets go of what lies before a settled offset, which will not be read or changed again. */
  forget(offset: number): void;
}

/** What all the followers of one stream share while they catch up. */
export interface Round {
  job: Job;
  /** The work done, in characters. */
  readonly meter: { spent: number };
  follow(language: Lexer | Grammar, state: string | undefined): Follower;
}

/** Thrown where the text has used up its allowance for reading ahead. Its tokens then depend on its whole length. */
export class TooWasteful extends Error {}

/** The index of the first item that ends after `offset`, in a list that is in order. */
export function firstAfter<Item>(items: readonly Item[], offset: number, endOf: (item: Item) => number): number {
  let low = 0;
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (endOf(items[middle]) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
