import {
  defineLexer,
  groups,
  include,
  oneOf,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { hashbang, hashComment, nestedComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, whitespace } from '../shared/patterns.js';
import { capitalised, leaveAtMargin } from '../shared/signatures.js';
import { stringBody } from '../shared/strings.js';
import { analyseNim } from './clues.js';

const ROUTINES = 'converter func iterator macro method proc template';
const INFIXES = 'and as div do elif else except from import in is isnot mod not notin of or shl shr xor';
const WORDS = {
  Keyword: `${ROUTINES} addr asm bind block break case cast concept const continue defer discard distinct do elif else end
    enum except export finally for if interface let mixin object of out ptr raise ref return static try tuple type using
    when while yield`,
  'Keyword.Declaration': 'var',
  'Keyword.Namespace': 'from import include',
  'Keyword.Pseudo.Constant': 'false nil true',
  'Operator.Word': 'and as div in is isnot mod not notin or shl shr xor',
  'Name.Builtin': `array auto bool byte cchar cdouble cfloat char cint clong csize_t cstring cuint float float32 float64 int
    int8 int16 int32 int64 openArray pointer range seq set string typed typedesc uint uint8 uint16 uint32 uint64 untyped
    varargs void`,
  'Name.Builtin.Pseudo': 'result',
};

function nimStates(): States {
  const word = (fallback: TokenType) => words(WORDS, fallback, { moves: { [ROUTINES]: push('routine') } });
  const member = words({ Keyword: 'addr type' }, 'Name.Property');
  const beforeInfix = re`(?= ${oneOf(INFIXES)}\b)`;
  const quotedName = /`[^`\n]+`/;
  const escapeSequence: Rule = [/\\(?:x[\da-fA-F]{2}|u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|\d+|.)/, 'String.Escape'];
  const doubledQuote: Rule = [/""/, 'String.Escape'];
  const fields: Rule[] = [
    [/\{\{|\}\}/, 'String.Escape'],
    [/\{(?:[^{}"\\\n]|\\.)*\}/, 'String.Interpol'],
  ];
  const tripleEnd = /"""+/;
  return {
    root: [
      whitespace,
      hashbang,
      [/##\[/, 'String.Doc', push('documentation')],
      [/#\[/, 'Comment.Multiline', push('comment')],
      [/##.*/, 'String.Doc'],
      hashComment,
      [/(fmt|&)(""")/, groups('String.Affix', 'String.Double'), push('formattedLines')],
      [/(&)(")/, groups('String.Affix', 'String.Double'), push('formatted')],
      [/(fmt)(")/, groups('String.Affix', 'String.Double'), push('formattedRaw')],
      [/[rR]?"""/, 'String.Double', push('lines')],
      // A name that touches a string is called with it, raw.
      [/(?:[rR]|(?<=\w))"/, 'String.Double', push('raw')],
      [/"/, 'String.Double', push('string')],
      [/'(?:[^'\\\n]|\\(?:x[\da-fA-F]{2}|\d+|.))'/, 'String.Char'],
      ...numbers({
        integerSuffix: /'?[iIuU](?:8|16|32|64)?|'\w+/,
        floatSuffix: /'?(?:[fF](?:32|64)?|[dD])/,
        trailingDot: false,
        leadingDot: false,
      }),
      [/\{\./, 'Punctuation', push('pragma')],
      [capitalised, 'Name.Class'],
      [re`${identifier}(?=[("])`, word('Name.Function')],
      [re`${identifier}(?=\[[\w, ]+\]\()`, word('Name.Function')],
      // Unless an infix follows, a name before a value is a command: `echo x`, `list.add "a"`.
      [re`(?<=\.)${identifier}${beforeInfix}`, member],
      [re`${identifier}${beforeInfix}`, word('Name')],
      [re`${identifier}(?= [\w"'])`, word('Name.Function')],
      [re`(?<=\.)${identifier}`, member],
      [identifier, word('Name')],
      [quotedName, 'Name'],
      [/\.\.+/, 'Punctuation', push('bound')],
      [/[[\]]/, 'Operator.Bracket'],
      [/[-+*/\\<>=@$~&%|!?^∙∘×★⊗⊘⊙⊛⊠⊡∩∧⊓±⊕⊖⊞⊟∪∨⊔]/, 'Operator'],
      [/[(){},;:.]/, 'Punctuation'],
      ...illegal,
    ],
    bound: [[identifier, word('Name'), pop], otherwise(pop)],
    routine: [
      blanks,
      [re`${identifier}|${quotedName}`, 'Name.Function', replace('signature')],
      otherwise(replace('signature')),
    ],
    signature: [
      blanks,
      [/\*/, 'Operator'],
      [/\[/, 'Operator.Bracket', push('nested')],
      [/\(/, 'Punctuation', replace('parameters')],
      otherwise(pop),
    ],
    parameters: [
      [/\)/, 'Punctuation', pop],
      leaveAtMargin,
      [identifier, 'Name.Parameter'],
      [/:/, 'Punctuation', push('afterParameter')],
      [/=/, 'Operator', push('afterParameter')],
      include('root'),
    ],
    afterParameter: [[/(?=[,;)\n])/, 'Text', pop], include('nested')],
    nested: [
      leaveAtMargin,
      [/\{\./, 'Punctuation', push('pragma')],
      [/[({]/, 'Punctuation', push('nested')],
      [/[)}]/, 'Punctuation', pop],
      [/\[/, 'Operator.Bracket', push('nested')],
      [/\]/, 'Operator.Bracket', pop],
      include('root'),
    ],
    pragma: [
      [/\.?\}/, 'Punctuation', pop],
      leaveAtMargin,
      [/[a-z]\w*(?=[.,:}]| \w)/, words(WORDS, 'Name.Decorator')],
      include('root'),
    ],
    string: stringBody(/"/, 'String.Double', { inside: [escapeSequence, [/\$(?:\d+|#)/, 'String.Interpol']] }),
    raw: [doubledQuote, ...stringBody(/"/, 'String.Double')],
    lines: stringBody(tripleEnd, 'String.Double', { multiline: true }),
    formatted: stringBody(/"/, 'String.Double', { inside: [escapeSequence, ...fields] }),
    formattedRaw: [doubledQuote, ...stringBody(/"/, 'String.Double', { inside: fields })],
    formattedLines: stringBody(tripleEnd, 'String.Double', { inside: fields, multiline: true }),
    comment: nestedComment('comment', /#\[/, /\]#/),
    documentation: nestedComment('documentation', /##\[/, /\]##/, 'String.Doc'),
  };
}

export const nim = defineLexer({
  name: 'Nim',
  aliases: ['nimrod', 'nim', 'nims', 'nimble'],
  filenames: ['*.nim', '*.nimrod', '*.nims', '*.nimble'],
  mimetypes: ['text/x-nim'],
  analyse: analyseNim,
  states: nimStates,
});
