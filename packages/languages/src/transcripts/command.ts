// What is typed after one prompt.
import {
  type Callback,
  defineLexer,
  type Lexer,
  type Match,
  type Pattern,
  pop,
  type Rule,
  re,
  text,
  using,
  when,
} from '@fencelight/core';
import { type CommandEnd, type Continuation, commandEnd } from './command-end.js';

export interface Commands {
  /** A name is looked up among the caller's languages, and so brings no lexer into a bundle. */
  readonly language: Lexer | string;
  /** The prompt of a command's later lines. */
  readonly secondary?: Pattern;
  /** Whether output often starts as `secondary` does, so that it counts only after an unfinished command. */
  readonly ambiguous?: boolean;
  /** What starts a command's later lines where they have no prompt. It is part of the code. */
  readonly indentation?: Pattern;
  /** Without it, only a secondary prompt or indentation continues a command. */
  readonly continuation?: Continuation;
}

type LexerFinder = (match: Match) => Lexer;

/** Lexes a command of several lines as one text, around its secondary prompts. */
function aroundPrompts(secondary: Pattern, languageOf: LexerFinder): LexerFinder {
  const lexers = new WeakMap<Lexer, Lexer>();
  const root: Rule[] = [
    [re`(?<=\n)${secondary}`, 'Generic.Prompt'],
    [/.*\n?/, 'Other'],
  ];
  return (match) => {
    const language = languageOf(match);
    const { name, aliases } = language;
    const lexer =
      lexers.get(language) ?? defineLexer({ name, aliases, delegate: () => language, states: () => ({ root }) });
    lexers.set(language, lexer);
    return lexer;
  };
}

const goesOn = (match: Match, offset: number): boolean => match.slice(offset, offset + 1) !== '';

/** Where the command at the start of the match ends, judging by `length` characters. */
function measure(match: Match, length: number, lexer: Lexer, continuation: Continuation): CommandEnd {
  const end = match.start + length;
  let code = match.slice(match.start, end);
  if (!code.endsWith('\n') && !goesOn(match, end)) code += '\n';
  return commandEnd(code, match.preview(lexer, code), continuation);
}

/**
 * The match runs from an unfinished line to the next prompt. Documents often leave the secondary prompts out, so the
 * lines between belong to the command if they finish it, and otherwise are output.
 */
function unfinishedCommand(lexerOf: LexerFinder, continuation: Continuation): Callback {
  return (match) => {
    const { start, memory } = match;
    const lexer = lexerOf(match);
    let sight = match.end - start;
    const near = measure(match, sight, lexer, continuation);
    // Only a heredoc holds what looks like prompts. Time stays linear, since sight doubles and one search may fail.
    let far = near;
    if (near.inHeredoc && !memory.heredocNeverEnded) {
      while (!far.finished && goesOn(match, start + sight)) {
        sight *= 2;
        far = measure(match, sight, lexer, continuation);
      }
      memory.heredocNeverEnded = !far.finished;
    }
    match.emit(using(lexer), start + (far.finished ? far : near).length);
    match.emit(using('output'));
  };
}

/** The state after a prompt. Each command is an input of its own, so nothing that it leaves open reaches the next. */
export function commandRules(
  { language, secondary, ambiguous, indentation, continuation }: Commands,
  toNextPrompt: Pattern,
): Rule[] {
  const plain: LexerFinder = (match) => (typeof language === 'string' ? (match.findLexer(language) ?? text) : language);
  const prompted = secondary ? aroundPrompts(secondary, plain) : plain;
  const whole =
    (lexerOf: LexerFinder): Callback =>
    (match) =>
      match.emit(using(lexerOf(match)));
  const line = /.*\n?/;
  const rules: Rule[] = [];
  if (indentation) rules.push([re`.*(?:\n${indentation}.*)+\n?`, whole(plain), pop]);
  if (secondary && !ambiguous) rules.push([re`.*(?:\n${secondary}.*)+\n?`, whole(prompted), pop]);
  if (!continuation) return [...rules, [line, whole(plain), pop]];

  const isFinished = (match: Match): boolean =>
    measure(match, match.end - match.start, plain(match), continuation).finished;
  rules.push([when(line, isFinished), whole(plain), pop]);
  if (secondary && ambiguous) {
    rules.push([re`.*\n${secondary}${toNextPrompt}`, unfinishedCommand(prompted, continuation), pop]);
  }
  return [...rules, [re`${line}${toNextPrompt}`, unfinishedCommand(plain, continuation), pop]];
}
