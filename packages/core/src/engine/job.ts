import type { Registry } from '../registry/registry.js';

/** Characters that may be read and not used, before and for each character of the input. */
const FREE_WASTE = 1 << 16;
const WASTE_PER_CHARACTER = 16;
export const SHORT_SIGHT = 48;

/** What all the lexers that work on one input share. */
export class Job {
  /** How many languages deep the work is now. */
  depth = 0;
  /** Whether a match may look no further than `SHORT_SIGHT`. */
  shortSighted = false;
  private allowance: number;

  constructor(
    length: number,
    readonly registry: Registry,
    /** Tries each rule in turn with RegExp: the plain meaning of a lexer, which the automaton must equal. */
    readonly inOrder = false,
  ) {
    this.allowance = FREE_WASTE + WASTE_PER_CHARACTER * length;
  }

  /**
   * Counts characters that a scan read past the token it made. An input that makes rules look far
   * ahead again and again uses the allowance up, and the rest of it is lexed with short sight.
   * That costs it some colours, and keeps time linear whatever the patterns are.
   */
  waste(characters: number): void {
    this.allowance -= characters;
    if (this.allowance < 0) this.shortSighted = true;
  }
}
