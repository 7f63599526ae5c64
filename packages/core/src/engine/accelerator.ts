// A platform may have a faster way to run the stored tables. It gives the same tokens, and may turn any text down.
import type { Lexer } from '../interfaces.js';
import type { Lexed, TokenBuffer } from '../tokens/buffer.js';
import type { Grammar } from './compile.js';
import type { Job } from './job.js';
import type { StateStack } from './stack.js';

/** An accelerator's hold on one text. */
export interface Lap {
  /** As `sprint`. Undefined where it cannot go on from this stack. */
  sprint(stack: StateStack, out: TokenBuffer, base: number, start: number, job: Job): number | undefined;
  finish(): void;
}

export interface Accelerator {
  /** Lexes a whole text without loading the lexer's rules, or else does nothing and returns false. */
  lex(lexer: Lexer, text: string, out: TokenBuffer, base: number, job: Job): boolean;
  start(grammar: Grammar, text: string): Lap | undefined;
  /** The tokens as HTML, each in a span with the class of its type's id, unless that is empty. */
  html(lexed: Lexed, classOf: (type: number) => string): string | undefined;
}

export const platform: { accelerator: Accelerator | undefined } = { accelerator: undefined };
