import { defineLexer, push, type States, words } from '@fencelight/core';
import { hashComment, nestedComment } from '../shared/comments.js';
import { illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseOpam } from './clues.js';

function opamStates(): States {
  const string = (close: RegExp) =>
    stringBody(close, 'String.Double', {
      inside: [backslashEscape, [/%\{[^{}"\n]*\}%/, 'String.Interpol']],
      multiline: true,
    });
  return {
    root: [
      whitespace,
      hashComment,
      [/\(\*/, 'Comment.Multiline', push('comment')],
      [/"""/, 'String.Double', push('longString')],
      [/"/, 'String.Double', push('string')],
      [/-?\d+(?![\w-])/, 'Number.Integer'],
      // A colon before a name is that of a package's variable, as in `ocaml:version`.
      [/[\w-]+(?=:[^\w])/, 'Name.Tag'],
      [/^[\w-]+(?= (?:"[^"\n]*" )?\{)/, 'Keyword'],
      [/\w[\w+-]*(?::[\w-]+)?/, words({ 'Keyword.Constant': 'false true' }, 'Name.Variable')],
      [/[=!<>&|?+~]/, 'Operator'],
      [/[()[\]{}:]/, 'Punctuation'],
      ...illegal,
    ],
    comment: nestedComment('comment', /\(\*/, /\*\)/),
    longString: string(/"""/),
    string: string(/"/),
  };
}

export const opam = defineLexer({
  name: 'opam',
  aliases: ['opam'],
  filenames: ['*.opam', '*.opam.template', '*.opam.locked'],
  mimetypes: ['text/x-opam'],
  analyse: analyseOpam,
  states: opamStates,
});
