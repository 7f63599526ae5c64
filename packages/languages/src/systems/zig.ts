import { defineLexer, groups, include, otherwise, pop, push, re, type States, words } from '@fencelight/core';
import { slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, whitespace } from '../shared/patterns.js';
import { allCapitals, annotated, capitalised, leaveAtMargin, nestedState } from '../shared/signatures.js';
import { backslashEscape, quoted, stringBody } from '../shared/strings.js';
import { analyseZig } from './clues.js';
import { declares, names } from './pieces.js';

const WORDS = {
  Keyword: `and anyframe asm async await break catch continue defer else errdefer for if nosuspend or orelse resume return
    suspend switch test try unreachable usingnamespace while`,
  'Keyword.Storage': 'enum error fn opaque struct union',
  'Keyword.Reserved': `addrspace align allowzero callconv comptime const export extern inline linksection noalias
    noinline packed pub threadlocal var volatile`,
  'Keyword.Constant': 'true false null undefined',
  'Keyword.Type': `anyerror anyopaque anytype bool c_char c_int c_long c_longdouble c_longlong c_short c_uint c_ulong
    c_ulonglong c_ushort comptime_float comptime_int f16 f32 f64 f80 f128 isize noreturn type usize void`,
};

function zigStates(): States {
  return {
    root: [
      whitespace,
      slashComment,
      // Most strings have no escape or field, and are one token.
      [/"[^"\\{\n]*(?=[\\{])/, 'String.Double', push('string')],
      [/"[^"\\{\n]*"?/, 'String.Double'],
      [/\\\\.*/, 'String.Heredoc'],
      [quoted("'"), 'String.Char'],
      ...numbers({ leadingDot: false, trailingDot: false }),
      ...names({}, re`@${quoted('"')}`),
      [/@\w+/, 'Name.Builtin'],
      // The end of a range follows a dot, but is no member.
      [/(\.\.)([a-z_]\w*)(?![\w(])/, groups('Punctuation', words(WORDS, 'Name'))],
      [re`(?<=\.)${identifier}(?=\()`, 'Name.Function'],
      [
        re`(fn)(?:[ \t]+(${identifier}))?[ \t]*(\()`,
        groups('Keyword.Storage', 'Name.Function', 'Punctuation'),
        push('parameters'),
      ],
      [re`${identifier}(?=\()`, words(WORDS, 'Name.Function')],
      [allCapitals, 'Name.Constant'],
      [capitalised, 'Name.Class'],
      [re`(?<=\.)${identifier}`, 'Name.Property'],
      // Integers come in any width.
      [/[iu]\d+\b/, 'Keyword.Type'],
      declares(/fn/, 'Keyword.Storage', 'Name.Function'),
      [/(const|var)[ \t]+([a-z_]\w*)(?=:)/, groups('Keyword.Reserved', 'Name')],
      [re`(break|continue) (:)(${identifier})`, groups('Keyword', 'Operator', 'Name.Label')],
      [re`${identifier}(?=: (?:\{|(?:inline|while|for|switch) ))`, 'Name.Label'],
      [re`${identifier}(?=: )`, words(WORDS, 'Name.Property')],
      [identifier, words(WORDS, 'Name')],
      // The operator has a value before it or a blank after it.
      [/(?<![\w\]|])\|(?=[\w*])/, 'Operator', push('captures')],
      [/[-+*/%&|^~!<>=?:]/, 'Operator'],
      [/[()[\]{},;.]/, 'Punctuation'],
      ...illegal,
    ],
    parameters: [leaveAtMargin, [annotated(), 'Name.Parameter'], include('nested')],
    captures: [
      [/\|/, 'Operator', pop],
      blanks,
      [/[a-zA-Z_]\w*/, 'Name.Parameter'],
      [/\*/, 'Operator'],
      [/,/, 'Punctuation'],
      otherwise(pop),
    ],
    ...nestedState(),
    string: stringBody(/"/, 'String.Double', {
      inside: [backslashEscape, [/\{\{/, 'String.Double'], [/\{[\w?!*[\]]*(?::[-\w<^>.]*)?\}/, 'String.Interpol']],
    }),
  };
}

export const zig = defineLexer({
  name: 'Zig',
  aliases: ['zig', 'zon'],
  filenames: ['*.zig', '*.zon'],
  mimetypes: ['text/zig'],
  analyse: analyseZig,
  states: zigStates,
});
