import { type Pattern, push, type Rule, re, replace, type States, type TokenType, type Using } from '@fencelight/core';
import { endOfInput, startOfInput } from '../shared/patterns.js';
import { type Commands, commandRules } from './command.js';

/** A kind of prompt, and what is typed after it. */
export interface Interpreter extends Commands {
  /** Tried at the start of a line. It takes in the one blank after the prompt. */
  readonly prompt: Pattern;
  /** The session that goes on after such a command, if it is another. */
  readonly leadsTo?: string;
}

/** Prompts that occur together. */
export interface Session {
  readonly interpreters: readonly Interpreter[];
  /** A text is this session if any of its lines starts so, and no earlier session's clue is found. */
  readonly clue?: Pattern;
}

/** Output that reports an error. It runs from a line that `start` matches to the next prompt. */
export interface Failure {
  readonly start: Pattern;
  readonly action: TokenType | Using;
}

export function anyPrompt(interpreters: readonly Interpreter[]): Pattern {
  return re`${interpreters.map(({ prompt }) => `(?:${prompt.source})`).join('|')}`;
}

export function session(...interpreters: Interpreter[]): Session {
  return { interpreters, clue: anyPrompt(interpreters) };
}

/** A transcript copied from a docstring or a list keeps its indentation. */
export function indented({ prompt, secondary, ...rest }: Interpreter): Interpreter {
  return { ...rest, prompt: re`[ \t]+${prompt}`, secondary: secondary && re`[ \t]+${secondary}` };
}

/** Among prompts at the margin, an indented one is output, as of `help`. */
export function flushOrIndented(...interpreters: Interpreter[]): Record<string, Session> {
  return { flush: session(...interpreters), indented: session(...interpreters.map(indented)) };
}

/**
 * The states of a transcript: one for each session, and one after each of its prompts. `root` chooses the session,
 * and applies `withoutPrompts` if there is none.
 */
export function transcript(sessions: Record<string, Session>, failure?: Failure, withoutPrompts?: Rule): States {
  const output = (rest: Pattern): Rule[] => [
    ...(failure ? [[re`${failure.start}${rest}`, failure.action] as const] : []),
    [/.+\n?|\n/, 'Generic.Output'],
  ];
  const root: Rule[] = [];
  const states: States = { root, output: output(/[^]*/) };
  for (const [name, { interpreters, clue }] of Object.entries(sessions)) {
    const toNextPrompt = re`[^]*?(?=^${anyPrompt(interpreters)}|${endOfInput})`;
    if (clue) root.push([re`${startOfInput}(?=[^]*?^${clue})`, 'Text', push(name)]);
    const prompts = interpreters.map((interpreter, i): Rule => {
      const command = `${name} command ${i}`;
      states[command] = commandRules(interpreter, toNextPrompt);
      return [re`^${interpreter.prompt}`, 'Generic.Prompt', replace(interpreter.leadsTo ?? name, command)];
    });
    states[name] = [...prompts, ...output(toNextPrompt)];
  }
  root.push(withoutPrompts ?? [/(?:)/, 'Text', push('output')]);
  return states;
}
