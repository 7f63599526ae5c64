import { defineLexer, groups, re, type States } from '@fencelight/core';
import { slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { identifier, illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, quoted, stringBody } from '../shared/strings.js';
import { analyseZig } from './clues.js';
import { declares, lineString, members, names } from './pieces.js';

const WORDS = {
  Keyword: `and anyframe asm async await break catch continue defer else enum errdefer error fn for if nosuspend opaque
    or orelse resume return struct suspend switch test try union unreachable usingnamespace while`,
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
      ...lineString,
      [/\\\\.*/, 'String.Heredoc'],
      [quoted("'"), 'String.Char'],
      ...numbers({ leadingDot: false, trailingDot: false }),
      ...names({}, re`@${quoted('"')}`),
      [/@\w+/, 'Name.Builtin'],
      ...members(),
      // The end of a range follows a dot, but is no member.
      [/(\.\.)(if|switch|try)\b/, groups('Punctuation', 'Keyword')],
      // Integers come in any width.
      [/[iu]\d+\b/, 'Keyword.Type'],
      declares(/fn/, 'Keyword', 'Name.Function'),
      [re`(break|continue) (:)(${identifier})`, groups('Keyword', 'Operator', 'Name.Label')],
      [re`${identifier}(?=: (?:\{|(?:inline|while|for|switch) ))`, 'Name.Label'],
      ...names(WORDS),
      [/[-+*/%&|^~!<>=?:]/, 'Operator'],
      [/[()[\]{},;.]/, 'Punctuation'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String.Double', { inside: [backslashEscape] }),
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
