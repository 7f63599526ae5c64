import type { Lexer } from '../interfaces.js';
import type { Token, TokenType } from '../tokens/types.js';
import type { Pattern, WordList } from './patterns.js';

/** A lexer's states by name. Lexing starts in `root`. */
export type States = Record<string, readonly Rule[]>;

/** What to match, what to make of the text, and where to go next. The first rule that matches wins. */
export type Rule = readonly [pattern: Pattern | Guarded, action: Action, move?: Move] | Include | typeof inherit;

/** What a rule makes of its match: a token type, the result of `words`, `groups` or `using`, or a callback. */
export type Action = TokenType | Words | Groups | Using | Callback;
export type Callback = (match: Match) => void;

/** What a callback or a guard sees. It is valid only during that call. */
export interface Match {
  /** All the text that this lexer was given. A stream can settle no token after a use of it: prefer `slice`, `indexOf` and `findLine`. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** What the nearest `remember` or `defer` on the stack kept. */
  readonly delimiter: string;
  /** Notes that last until the end of `text`. */
  readonly memory: Record<string, unknown>;
  /** The text of a capture group: 0 is the whole match, and one that took no part is empty. */
  group(index: number): string;
  /** A part of `text`, cut short at either end of it. */
  slice(start: number, end: number): string;
  /** As `text.indexOf`. */
  indexOf(sought: string, from: number): number;
  /**
   * The first line from `from` on that passes a test, which is given it without its newline. With `within`, the search
   * goes no further than so many characters, and counts as reading ahead.
   */
  findLine(from: number, test: (line: string) => boolean, within?: number): { start: number; end: number } | undefined;
  /** Applies an action to the text from the last token up to `end`, which may lie past the match. */
  emit(action: Exclude<Action, Groups | Callback>, end?: number): void;
  move(move: Move): void;
  /**
   * The tokens that a lexer makes of a text, without emitting them: a way to ask what the text leaves open. The
   * engine counts the text as reading ahead.
   */
  preview(lexer: Lexer, text: string): Token[];
  /** Looks a language up among those that the caller knows. */
  findLexer(name: string): Lexer | undefined;
  findLexerForMimetype(mimetype: string): Lexer | undefined;
}

export interface Words {
  readonly kind: 'words';
  readonly table: { readonly [Type in TokenType]?: WordList };
  readonly fallback: TokenType;
  readonly ignoreCase: boolean;
  /** By blank-separated words of the table, the `push`, `pop` or `replace` that they make in place of the rule's move. */
  readonly moves?: Readonly<Record<string, Move>>;
}

/** Types the matched text by looking it up. Where a word is listed twice, the first entry wins. */
export function words(
  table: Words['table'],
  fallback: TokenType,
  options: { ignoreCase?: boolean; moves?: Words['moves'] } = {},
): Words {
  return { kind: 'words', table, fallback, ignoreCase: options.ignoreCase ?? false, moves: options.moves };
}

export interface Groups {
  readonly kind: 'groups';
  readonly actions: readonly Exclude<Action, Groups>[];
}

/** One action for each capture group. Text outside the groups is `Text.Whitespace` if blank, else `Text`. */
export function groups(...actions: Groups['actions']): Groups {
  return { kind: 'groups', actions };
}

export interface Using {
  readonly kind: 'using';
  readonly lexer?: Lexer;
  readonly state?: string;
}

/** Hands the text to another lexer, or to a state of this one, as an input of its own. */
export function using(target: Lexer | string, state?: string): Using {
  return typeof target === 'string' ? { kind: 'using', state: target } : { kind: 'using', lexer: target, state };
}

export interface Guarded {
  readonly pattern: Pattern;
  readonly test: (match: Match) => boolean;
}

/** Matches only where `test` agrees; otherwise the later rules are tried. */
export function when(pattern: Pattern, test: Guarded['test']): Guarded {
  return { pattern, test };
}

/** Matches only where the given group equals the remembered delimiter. */
export function closing(pattern: Pattern, group = 0): Guarded {
  return when(pattern, (match) => match.group(group) === match.delimiter);
}

export interface Include {
  readonly include: string;
  readonly lexer?: Lexer;
}

/** The rules of another state, of this lexer or another. They go on to states of the lexer they come from. */
export function include(state: string, lexer?: Lexer): Include {
  return { include: state, lexer };
}

/** In a lexer that `extends` another: the parent's rules for this state. */
export const inherit = { inherit: true } as const;

/** A capture group's number, or a function that works the delimiter out. */
export type Delimiter = number | ((match: Match) => string);

/** A change to the stack of states, as a rule's third item. Make one with `push`, `pop`, `replace` or their like. */
export interface Move {
  readonly pops: number;
  readonly pushes: readonly string[];
  readonly delimiter?: Delimiter;
  readonly queue?: 'add' | 'enter';
}

/** Enters states; the last is on top. */
export function push(...states: string[]): Move {
  return { pops: 0, pushes: states };
}

/** Leaves `count` states. The bottom state is never left. */
export function popMany(count: number): Move {
  return { pops: count, pushes: [] };
}

/** Leaves the current state for the one below it. */
export const pop: Move = { pops: 1, pushes: [] };

/** Leaves the current state and enters these in its place; the last is on top. */
export function replace(...states: string[]): Move {
  return { pops: 1, pushes: states };
}

/** Enters a state and keeps a delimiter for `closing` to compare with. */
export function remember(state: string, delimiter: Delimiter): Move {
  return { pops: 0, pushes: [state], delimiter };
}

/** Like `remember`, but waits for `enterDeferred`: a heredoc's body starts after the line that opens it. */
export function defer(state: string, delimiter: Delimiter): Move {
  return { pops: 0, pushes: [state], delimiter, queue: 'add' };
}

/** Enters the deferred states, if any, the earliest on top. */
export const enterDeferred: Move = { pops: 0, pushes: [], queue: 'enter' };

/** A last rule that moves on without taking any text. */
export function otherwise(move: Move): Rule {
  return [/(?:)/, 'Text', move];
}
