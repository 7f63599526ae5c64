import {
  defineLexer,
  groups,
  include,
  oneOf,
  otherwise,
  type Pattern,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';
import { hashbang, hashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal, letter, letterOrDigit, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseElixir } from './clues.js';
import { sigilDelimiters } from './sigils.js';

const KEYWORDS = `after case catch cond do else end fn for if quote raise receive reraise rescue super throw try unless
  unquote unquote_splicing with`;
const FUNCTION_DEFINERS = 'def defp defmacro defmacrop defguard defguardp defdelegate';
const OTHER_DEFINERS = 'defmodule defprotocol defimpl defstruct defexception defoverridable';
const OPERATORS = `+ - * / ** ++ -- +++ --- <> .. = == === != !== =~ < > <= >= && &&& || ||| ! ^ ^^^ ~~~ & | |> <<< >>>
  <<~ ~>> <~ ~> <~> <|> <- -> => :: \\\\ // . @`;

/** A state for each kind of string, charlist, quoted atom and sigil, and the rules that enter them. */
function strings(): { openers: Rule[]; states: States } {
  const openers: Rule[] = [];
  const states: States = {};
  const add = (open: Pattern, close: Pattern, type: TokenType, inside: Rule[]): void => {
    openers.push([open, type, push(open.source)]);
    states[open.source] = stringBody(close, type, { inside, multiline: true });
  };
  const interpolating: Rule[] = [backslashEscape, [/#\{/, 'String.Interpol', push('interpolation')]];
  const modifiers = /[a-zA-Z\d]*/;
  for (const [quote, type] of [['"', 'String.Double'] as const, ["'", 'String.Single'] as const]) {
    const open = re`${quote}{3}(?=[ \t]*$)`;
    const close = re`^[ \t]*${quote}{3}`;
    add(open, close, 'String.Heredoc', interpolating);
    add(re`~[a-z]${open}`, re`${close}${modifiers}`, 'String.Heredoc', interpolating);
    add(re`~[A-Z][A-Z\d]*${open}`, re`${close}${modifiers}`, 'String.Heredoc', []);
    add(re`:${quote}`, re`${quote}`, 'String.Symbol', interpolating);
    add(re`${quote}`, re`${quote}`, type, interpolating);
  }
  for (const { open, close } of sigilDelimiters(`"'/|`)) {
    add(re`~[a-z]${open}`, re`${close}${modifiers}`, 'String.Other', interpolating);
    // An upper-case sigil has no escapes, but a backslash still keeps its delimiter from closing it.
    add(re`~[A-Z][A-Z\d]*${open}`, re`${close}${modifiers}`, 'String.Other', [[/\\[^]/, 'String.Other']]);
  }
  return { openers, states };
}

function elixirStates(): States {
  const { openers, states } = strings();
  const name = re`[${letter}][${letterOrDigit}]*[?!]?`;
  const atom = re`[${letter}][${letterOrDigit}@]*[?!]?`;
  const operator = oneOf(OPERATORS);
  const operatorAtom = re`<<>>|%?\{\}|%|\.\.(?:\.|//)|${operator}`;
  const argumentsOrArity = /\(|\/\d/;
  const word = (fallback: TokenType) =>
    words(
      {
        Keyword: KEYWORDS,
        'Keyword.Declaration': `${FUNCTION_DEFINERS} ${OTHER_DEFINERS}`,
        'Keyword.Namespace': 'alias import require use',
        'Operator.Word': 'and in not or when',
        'Name.Constant': 'true false nil',
        'Name.Builtin.Pseudo': '_ __CALLER__ __DIR__ __ENV__ __MODULE__ __STACKTRACE__',
      },
      fallback,
    );
  return {
    ...states,
    root: [
      hashbang,
      // Indentation is left for the prompt, which has to start its line.
      [/\s*\n/, 'Text.Whitespace'],
      [/^[ \t]*((?:iex|pry|\.\.\.)(?:\([\w@.:-]*\))?\d*>)/, groups('Generic.Prompt')],
      include('expression'),
    ],
    expression: [
      whitespace,
      hashComment,
      apostrophe,
      ...openers,
      [/\?(?:\\[^]|\S)/, 'String.Char'],
      ...numbers({ trailingDot: false, leadingDot: false }),
      [re`:(?:${atom}|::)`, 'String.Symbol'],
      [/::/, 'Operator'],
      [re`:${operatorAtom}`, 'String.Symbol'],
      [re`${name}(?=:(?:\s|$))`, 'String.Symbol'],
      [re`${operator}(?=: )`, 'String.Symbol'],
      [re`@${name}`, 'Name.Attribute'],
      [/&\d+/, 'Name.Entity'],
      [/[A-Z]\w*(?:\.[A-Z]\w*)*/, 'Name.Class'],
      [
        re`(${oneOf(FUNCTION_DEFINERS)})[ \t]+(${name})`,
        groups('Keyword.Declaration', word('Name.Function')),
        push('head'),
      ],
      [/fn(?=[ (])/, 'Keyword', push('patterns')],
      // After a dot even a keyword is a name, as in `Kernel.use(…)` and `range.end`.
      [re`(?<=\.)${name}(?=${argumentsOrArity})`, words({ Keyword: 'unquote' }, 'Name.Function')],
      [re`${name}(?=${argumentsOrArity})`, word('Name.Function')],
      [re`(?<=\.)${name}`, words({ 'Name.Builtin.Pseudo': '_ __MODULE__' }, 'Name.Property')],
      [re`${name}(?=\.\()`, word('Name.Function')],
      [name, word('Name')],
      [/<<(?![<~])|>>(?!>)|[()[\]{},;:%]/, 'Punctuation'],
      [/\.\.\./, 'Name'],
      [operator, 'Operator'],
      ...illegal,
    ],
    head: [[/\(/, 'Punctuation', replace('parameters')], otherwise(pop)],
    parameters: [[/\)/, 'Punctuation', pop], [/\n(?=[ \t]*[\w%{[)])/, 'Text.Whitespace'], include('patterns')],
    // Every variable of a pattern is a parameter. A guard, a body or the end of the line ends the patterns.
    patterns: [
      [/(?=->|\n|(?:def|defp|do|end|when)[\s:])/, 'Text', pop],
      blanks,
      [/\(/, 'Punctuation', push('parameters')],
      [re`${name}(?=:\s)`, 'String.Symbol'],
      [re`(?<![.:-])(?=[a-z_])${name}(?![${letterOrDigit}?!(])`, word('Name.Parameter')],
      include('expression'),
    ],
    interpolation: [[/\}/, 'String.Interpol', pop], include('braced')],
    braces: [[/\}/, 'Punctuation', pop], include('braced')],
    braced: [[/\{/, 'Punctuation', push('braces')], include('expression')],
  };
}

export const elixir = defineLexer({
  name: 'Elixir',
  aliases: ['elixir', 'ex', 'exs', 'iex'],
  filenames: ['*.ex', '*.exs'],
  mimetypes: ['text/x-elixir', 'text/x-elixir-shellsession'],
  analyse: analyseElixir,
  states: elixirStates,
});
