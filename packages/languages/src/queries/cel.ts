import { defineLexer, groups, re, type States, words } from '@fencelight/core';
import { slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { endOfInput, illegal, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseCel } from './clues.js';

const WORDS = { 'Operator.Word': 'in', 'Keyword.Constant': 'false null true' };
const CALLED = {
  ...WORDS,
  'Name.Builtin': 'all exists exists_one filter has map size',
  'Keyword.Type': 'bool bytes double duration dyn int string timestamp type uint',
};

/** The Common Expression Language. */
function celStates(): States {
  const name = /[a-zA-Z_]\w*/;
  const long = (quote: string, inside: RegExp) => re`${quote}{3}${inside}*?(?:${quote}{3}|\\?${endOfInput})`;
  const escaping = /[^\\]|\\[^]/;
  const raw = re`${long('"', /[^]/)}|${long("'", /[^]/)}|"[^"\n]*"?|'[^'\n]*'?`;
  return {
    root: [
      whitespace,
      slashComment,
      [re`([bB]?[rR])(${raw})`, groups('String.Affix', 'String')],
      [/[bB](?=["'])/, 'String.Affix'],
      [re`${long('"', escaping)}|${quoted('"')}`, 'String.Double'],
      [re`${long("'", escaping)}|${quoted("'")}`, 'String.Single'],
      ...numbers({ separator: '', integerSuffix: /[uU]/, trailingDot: false }),
      [re`${name}(?=\()`, words(CALLED, 'Name.Function')],
      [re`${name}(?=\{)`, 'Name.Class'],
      [re`(?<=[.?])(?:${name}|\x60[\w ./-]+\x60)`, words(WORDS, 'Name.Property')],
      [name, words(WORDS, 'Name')],
      [/[-+*/%<>=!&|?]/, 'Operator'],
      [/[()[\]{},:.]/, 'Punctuation'],
      ...illegal,
    ],
  };
}

export const cel = defineLexer({
  name: 'CEL',
  aliases: ['cel'],
  filenames: ['*.cel'],
  mimetypes: ['text/x-cel'],
  analyse: analyseCel,
  states: celStates,
});
