import { LimitError } from '../errors.js';
import { MAX_LANGUAGE_DEPTH } from '../limits.js';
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
  wasted = 0;
  private filling: Job | undefined = undefined;

  constructor(
    private readonly length: number,
    readonly registry: Registry,
    /** Tries each rule in turn with RegExp: the plain meaning of a lexer, which the automaton must equal. */
    readonly inOrder = false,
  ) {}

  /**
   * Counts characters that a scan read past the token it made. An input that makes rules look far
   * ahead again and again uses the allowance up, and the rest of it is lexed with short sight.
   * That costs it some colours, and keeps time linear whatever the patterns are.
   */
  waste(characters: number): void {
    this.wasted += characters;
    if (this.spare < 0) this.shortSighted = true;
  }

  /** What is left of the allowance. */
  get spare(): number {
    return FREE_WASTE + WASTE_PER_CHARACTER * this.length - this.wasted;
  }

  /** Whether the tables may be run at full speed. */
  get maySprint(): boolean {
    return !this.inOrder && !this.shortSighted;
  }

  /** Delegates come second, so they have an allowance of their own: no token may depend on waste further on. */
  forGaps(): Job {
    this.filling ??= new Job(this.length, this.registry, this.inOrder);
    this.filling.depth = this.depth;
    return this.filling;
  }

  /** Does the work of a language inside another. */
  nest<Result>(work: () => Result): Result {
    if (++this.depth > MAX_LANGUAGE_DEPTH) {
      throw new LimitError(`Languages are nested more than ${MAX_LANGUAGE_DEPTH} levels deep.`);
    }
    const result = work();
    this.depth--;
    return result;
  }
}
