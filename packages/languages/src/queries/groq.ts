import { defineLexer, type States, words } from '@fencelight/core';
import { slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { illegal, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseGroq } from './clues.js';

const WORDS = { Keyword: 'asc desc fn', 'Operator.Word': 'in match', 'Keyword.Constant': 'false null true' };

function groqStates(): States {
  return {
    root: [
      whitespace,
      slashComment,
      [quoted('"'), 'String.Double'],
      [quoted("'"), 'String.Single'],
      ...numbers({ separator: '', trailingDot: false, leadingDot: false }),
      [/\$\w+/, 'Name.Variable'],
      [/\w+(?=::)/, 'Name.Namespace'],
      [/\w+(?=\()/, words(WORDS, 'Name.Function')],
      [/\w+/, words(WORDS, 'Name')],
      // Every document, this value, and the one around it.
      [/\*(?=\s*[[{|])|[@^]/, 'Name.Builtin.Pseudo'],
      [/\.{2,3}|[-+*/%=!<>&|]/, 'Operator'],
      [/[()[\]{},.:;]/, 'Punctuation'],
      ...illegal,
    ],
  };
}

export const groq = defineLexer({
  name: 'GROQ',
  aliases: ['groq'],
  filenames: ['*.groq'],
  mimetypes: ['text/x-groq'],
  analyse: analyseGroq,
  states: groqStates,
});
