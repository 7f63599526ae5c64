import {
  closing,
  defineLexer,
  groups,
  include,
  otherwise,
  type Pattern,
  pop,
  push,
  type Rule,
  re,
  remember,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';
import { hashbang } from '../shared/comments.js';
import { blanks, illegal, letterOrDigit, whitespace } from '../shared/patterns.js';
import { quoted, stringBody } from '../shared/strings.js';
import { taggedComments } from '../shared/tagged-comments.js';
import { analyseErlang } from './clues.js';
import { sigilDelimiters } from './sigils.js';

const KEYWORDS = 'after begin case catch else end fun if maybe of receive try when';
const WORD_OPERATORS = 'and andalso band bnot bor bsl bsr bxor div not or orelse rem xor';
const BUILTINS = `abs apply binary_part bit_size byte_size demonitor element erase exit float get halt hd iolist_size
  length link make_ref map_get map_size max min monitor node nodes process_flag process_info put register round self
  setelement size spawn spawn_link spawn_monitor spawn_opt throw tl trunc tuple_size unlink unregister whereis`;
const TYPE_TESTS = `atom binary bitstring boolean float function integer list map map_key number pid port process_alive
  record reference tuple`;
const CONVERTIBLE = 'atom binary bitstring existing_atom float integer iolist list pid term tuple';
/** Indented, `-name` could be a negation, so there only these count as attributes. */
const ATTRIBUTE = /module|export\w*|import|include\w*|define|undef|ifn?def|else|endif|record|spec|type|callback|doc/;

const escapeSequence = /\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|x\{[\da-fA-F]+\}|\^[^]|[^])/;
const formatControl = /~[-\d.*]*[tlkK]*[~#+BPWXbcefginpswx]/;

/** A state for plain strings and for each kind of sigil, and the rules that enter them. */
function strings(): { openers: Rule[]; states: States } {
  const openers: Rule[] = [];
  const states: States = {};
  const add = (open: Pattern, close: Pattern, inside: Rule[]): void => {
    openers.push([open, 'String', push(open.source)]);
    states[open.source] = stringBody(close, 'String', { inside, multiline: true });
  };
  const escaping: Rule[] = [
    [escapeSequence, 'String.Escape'],
    [formatControl, 'String.Interpol'],
  ];
  add(/"/, /"/, escaping);
  for (const { open, close } of sigilDelimiters('"\'/|`#')) {
    add(re`~[bs]?${open}`, close, escaping);
    add(re`~[BS]${open}`, close, []);
  }
  return { openers, states };
}

function erlangStates(): States {
  const { openers, states } = strings();
  const atom = re`\p{Ll}[${letterOrDigit}@]*`;
  const variable = re`[\p{Lu}_][${letterOrDigit}@]*`;
  const closedAtom = /'(?:[^'\\\n]|\\.)*'/;
  const digits = /\d+(?:_\d+)*/;
  const convertible = CONVERTIBLE.split(' ');
  const conversions = convertible.flatMap((from) => convertible.map((to) => `${from}_to_${to}`)).join(' ');
  const reserved = { Keyword: KEYWORDS, 'Operator.Word': WORD_OPERATORS, 'Name.Constant': 'true false' };
  const builtins = `${BUILTINS} ${TYPE_TESTS.replace(/\S+/g, 'is_$&')} ${conversions}`;
  const word = (fallback: TokenType) => words(reserved, fallback);
  const called = words({ ...reserved, 'Name.Builtin': builtins }, 'Name.Function');
  const attribute = groups('Punctuation', 'Name.Entity');
  const declaration = (name: string) => re`^[ \t]*(-)(${name})[ \t]*(\()[ \t]*`;
  const declares = (type: TokenType) => groups('Punctuation', 'Name.Entity', 'Punctuation', type);
  return {
    ...states,
    root: [
      hashbang,
      // Indentation is left for attributes, which have to start their line.
      [/\s*\n/, 'Text.Whitespace'],
      [re`${declaration('define')}(${atom}|${variable})`, declares('Name.Constant')],
      [re`${declaration('record')}(${atom})`, declares('Name.Label')],
      [re`^(-)(${atom})`, attribute],
      [re`^[ \t]*(-)[ \t]*(${ATTRIBUTE})\b`, attribute],
      [/^(?:\([\w.-]+@[\w.-]+\))?\d+>(?= |$)/, 'Generic.Prompt'],
      whitespace,
      ...taggedComments(/%+/),
      [/%.*/, 'Comment.Single'],
      [/~[bs]("{3,})[ \t]*$/, 'String', remember('escapingBlock', 1)],
      [/(?:~[BS]?)?("{3,})[ \t]*$/, 'String', remember('block', 1)],
      ...openers,
      [re`\$(?:${escapeSequence}|[^])`, 'String.Char'],
      [re`${digits}#\w+\.\w+#[eE][+-]?${digits}|${digits}\.${digits}(?:[eE][+-]?${digits})?`, 'Number.Float'],
      [re`${digits}(?:#\w+)?`, 'Number.Integer'],
      // Processes, ports, references and funs, as the shell prints them.
      [/<\d+\.\d+\.\d+>|#(?:Port|Ref|Fun)<[\w.]+>/, 'Literal'],
      [re`(\?\??)(${atom}|${variable})`, groups('Operator', 'Name.Constant')],
      [re`#(?:${atom}|${closedAtom})(?:\.${atom})?`, 'Name.Label'],
      [re`fun(?= ?\()`, 'Keyword', push('head')],
      [re`^${atom}(?=\([^\n]*\)[ \t]*(?:->|when ))`, called, push('head')],
      [variable, 'Name.Variable'],
      [re`(erlang)(:)(${atom})`, groups('Name.Namespace', 'Punctuation', 'Name.Builtin')],
      [re`${atom}(?=:[^:=\s])`, word('Name.Namespace')],
      [re`(?<=:)${atom}(?=\(|/\d)`, word('Name.Function')],
      [re`${atom}(?= ?\(|/\d)`, called],
      [re`${atom}(?= ?(?:=>|:=))`, word('Name.Property')],
      [atom, word('Name')],
      apostrophe,
      [re`${closedAtom}(?=\()`, 'Name.Function'],
      [quoted("'"), 'String.Symbol'],
      [/=[:/]=|<:[-=]|:=|&&|[-+*/=<>!?]/, 'Operator'],
      [/[()[\]{}.,;:|#]/, 'Punctuation'],
      ...illegal,
    ],
    head: [blanks, [/\(/, 'Punctuation', replace('parameters')], otherwise(pop)],
    parameters: [
      [/\)/, 'Punctuation', pop],
      [/(?=->|[(.])/, 'Text', pop],
      [variable, 'Name.Variable.Parameter'],
      include('root'),
    ],
    // A triple-quoted string ends at a line that starts with as many quotes as opened it.
    block: [
      [closing(/^[ \t]*("{3,})/, 1), 'String', pop],
      [/.+|\n/, 'String'],
    ],
    escapingBlock: [
      [closing(/^[ \t]*("{3,})/, 1), 'String', pop],
      [escapeSequence, 'String.Escape'],
      [/[^\\\n]+|[^]/, 'String'],
    ],
  };
}

export const erlang = defineLexer({
  name: 'Erlang',
  aliases: ['erlang', 'erl', 'escript'],
  filenames: ['*.erl', '*.hrl', '*.es', '*.escript', '*.erl-sh', '*.app.src', 'rebar.config'],
  mimetypes: ['text/x-erlang', 'text/x-erl-shellsession'],
  analyse: analyseErlang,
  states: erlangStates,
});
