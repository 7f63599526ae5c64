import { defineLexer, groups, re, type States, words } from '@fencelight/core';
import { blockComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { identifier, illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, quoted, stringBody } from '../shared/strings.js';
import { analyseGo } from './clues.js';
import { declares, lineString, members } from './pieces.js';

const WORDS = {
  Keyword: 'break case continue default defer else fallthrough for go goto if range return select switch',
  'Keyword.Namespace': 'import package',
  'Keyword.Declaration': 'const func interface struct type var',
  'Keyword.Constant': 'true false nil iota',
  'Keyword.Type': `any bool byte chan comparable complex64 complex128 error float32 float64 int int8 int16 int32 int64
    map rune string uint uint8 uint16 uint32 uint64 uintptr`,
};
/** Often the names of variables too, so they are marked only when called. */
const BUILTINS =
  'append cap clear close complex copy delete imag len make max min new panic print println real recover';

function goStates(): States {
  const name = words(WORDS, 'Name');
  return {
    root: [
      whitespace,
      slashComment,
      blockComment,
      ...lineString,
      [/`[^`]*`?/, 'String'],
      [quoted("'"), 'String.Char'],
      ...numbers({ integerSuffix: /i/, floatSuffix: /i/, zeroOctal: true }),
      declares(/func/, 'Keyword.Declaration', 'Name.Function'),
      declares(/type/, 'Keyword.Declaration', 'Name.Class'),
      ...members(),
      [re`${identifier}(?=\()`, words({ ...WORDS, 'Name.Builtin': BUILTINS }, 'Name.Function')],
      [identifier, name],
      // The type of a variadic parameter follows a dot, but is no member.
      [re`(\.\.\.)(${identifier})`, groups('Operator', name)],
      [/:=|\.\.\.|[-+*/%&|^~!<>=]/, 'Operator'],
      [/[()[\]{},;]+|[.:]/, 'Punctuation'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String.Double', { inside: [backslashEscape] }),
  };
}

export const go = defineLexer({
  name: 'Go',
  aliases: ['go', 'golang'],
  filenames: ['*.go'],
  mimetypes: ['text/x-gosrc'],
  analyse: analyseGo,
  states: goStates,
});
