import {
  type Lexed,
  type Lexer,
  LimitError,
  MAX_CODE_LENGTH,
  quote,
  type Registry,
  type Tokenize,
  tokenize,
} from '@fencelight/core';
import type { Problem } from './diagnostic.js';
import { findErrorToken } from './error-token.js';
import type { MarkedLines, MarkedWord, Presentation } from './info/presentation.js';
import { lexDiff } from './marks/diff.js';
import { countLines } from './marks/edit.js';
import { checkRanges, paintLines } from './marks/lines.js';
import { applyNotations, mayHaveNotations } from './marks/notations.js';
import { MAX_WORDS, type Patterns, paintWords } from './marks/words.js';
import { type Plan, plainText } from './plan.js';
import type { Wrapping } from './render/wraps.js';
import type { Settings } from './settings.js';

/** A block that is ready to be written. */
export interface Block {
  readonly language: string;
  readonly lexed: Lexed;
  readonly view: Presentation;
  readonly meta: string;
  readonly numbered: boolean;
  /** Each line's marks; undefined where lines need no element. */
  readonly lines: Uint8Array | undefined;
  /** Each character's kind of word mark; undefined where there is none. */
  readonly words: Uint8Array | undefined;
  readonly problem: Problem | undefined;
  /** Whether it is too large to have an element for each line. */
  readonly bare?: boolean;
  /** From plugins: attributes for the frame, and ranges of the code. */
  readonly data?: Record<string, string>;
  readonly wrapping?: Wrapping;
}

/** What a block is made with. */
export interface Means {
  readonly settings: Settings;
  readonly registry: Registry;
  readonly patterns: Patterns | undefined;
  readonly lex: Tokenize;
}

const NONE: never[] = [];
const LONG_LINE = 2000;

function assemble(
  plan: Plan,
  lexer: Lexer,
  { settings, patterns }: Means,
  lexed: Lexed,
  lines: MarkedLines[],
  words: MarkedWord[],
  fault?: Problem,
): Block {
  const { view, meta } = plan;
  const numbered = view.numbered ?? settings.lineNumbers ?? false;
  const lined = numbered || view.wrap || view.lines.length + lines.length > 0 || settings.onLine !== undefined;
  const count = lined ? countLines(lexed.text) : 0;
  return {
    language: lexer.aliases[0],
    lexed,
    view,
    meta,
    numbered,
    lines: lined ? paintLines([...view.lines, ...lines], count) : undefined,
    words: words.length > 0 ? paintWords(lexed.text, words, patterns) : undefined,
    problem: fault ?? (lined ? checkRanges(view.lines, count) : undefined) ?? patterns?.check?.(words),
  };
}

function highlightBlock(code: string, plan: Plan, lexer: Lexer, means: Means): Block {
  const { settings, registry, lex } = means;
  const { maxLength = MAX_CODE_LENGTH } = settings;
  let lexed: Lexed;
  let lines: MarkedLines[] = NONE;
  let { words } = plan.view;
  if (plan.diff) [lexed, lines] = lexDiff(code, lexer, registry, maxLength, lex);
  else lexed = lex(code, lexer, registry, maxLength);
  const fault = plan.problem ?? (settings.strict && plan.view.strict ? findErrorToken(code, lexed, lexer) : undefined);
  if (settings.notations !== false && plan.view.notations && mayHaveNotations(lexed.text)) {
    const notated = applyNotations(lexed, lexer.aliases[0], lines);
    lexed.tokens.release();
    ({ lexed, lines } = notated);
    words = [...words, ...notated.words];
  }
  return assemble(plan, lexer, means, lexed, lines, words, fault);
}

function describeFailure(error: unknown, lexer: Lexer): Problem {
  if (error instanceof LimitError)
    return { code: 'limit', message: `${error.message} Split the block into smaller ones.` };
  const cause = error instanceof Error ? error.message : quote(error);
  return { code: 'lexer-failed', message: `The ${lexer.name} lexer failed: ${cause}` };
}

/** Past `maxLength`, elements for lines may add no more than a few hundredths to the code. */
function isTooLongForLines(text: string, { maxLength = MAX_CODE_LENGTH }: Settings): boolean {
  return text.length > maxLength && countLines(text) > 1 + text.length / LONG_LINE;
}

/** A plain block with no element for a line or a word, since those can be many times its size. */
function bareBlock({ view, meta }: Plan, lexed: Lexed, problem: Problem): Block {
  const [language] = plainText.aliases;
  return { language, lexed, view, meta, numbered: false, lines: undefined, words: undefined, problem, bare: true };
}

/** Lexes and marks a block. Whatever goes wrong, the block comes out whole, as plain text. */
export function makeBlock(code: string, plan: Plan, means: Means): Block {
  const lexer = plan.lexer ?? plainText;
  try {
    return highlightBlock(code, plan, lexer, means);
  } catch (error) {
    const lexed = tokenize(code, plainText, means.registry, Infinity);
    const problem = plan.problem ?? describeFailure(error, lexer);
    if (isTooLongForLines(lexed.text, means.settings)) return bareBlock(plan, lexed, problem);
    const words = error instanceof LimitError ? NONE : plan.view.words.slice(0, MAX_WORDS);
    try {
      return assemble(plan, plainText, means, lexed, NONE, words, problem);
    } catch {
      // Its words may be past a limit as well.
      return bareBlock(plan, lexed, problem);
    }
  }
}
