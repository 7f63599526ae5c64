import { groups, include, pop, push, re, type States, using } from '@fencelight/core';
import { between } from '../shared/comments.js';
import { endOfInput } from '../shared/patterns.js';
import { defineTemplate, embedded } from '../templates/template.js';
import { analyseBlade } from './clues.js';
import { php } from './php.js';

/** What else starts with `@`: the rules of CSS, the events of Alpine and Vue, the scopes of packages. */
const notADirective =
  /@(?:apply|charset|container|font-face|import|keyframes|layer|media|supports|tailwind)\s|@[\w.:-]+[=/]/;

function bladeStates(): States {
  const code = using(php, 'code');
  return {
    root: [
      [between(/\{\{--/, /--\}\}/), 'Comment.Multiline'],
      [/@(?:@\w*|\{\{|\{!!)/, 'Other'],
      embedded(/\{\{\{/, code, /\}\}\}/),
      embedded(/\{\{/, code, /\}\}/),
      embedded(/\{!!/, code, /!!\}/),
      [/<\?(?:php\b|=)/, 'Comment.Preproc', push('php')],
      embedded(/@verbatim\b/, 'Other', /@endverbatim/, 'Keyword'),
      [notADirective, 'Other'],
      // A word before the `@` makes it part of an address.
      [/(?<!\w)(@\w+(?:::\w+)?)[ \t]*(\()/, groups('Keyword', 'Punctuation'), push('arguments')],
      [re`(?<!\w)(@php)\b([^]*?)(@endphp|${endOfInput})`, groups('Keyword', code, 'Keyword')],
      [/(?<!\w)@\w+/, 'Keyword'],
      // A colon binds a component's attribute to an expression.
      [/(?<=\s)(:[\w-]+=")([^"{]*)(?=")/, groups('Other', code)],
      [/[^{@<:]+|[^]/, 'Other'],
    ],
    arguments: [include('arguments', php)],
    php: [[/\?>/, 'Comment.Preproc', pop], include('code', php)],
  };
}

export const blade = defineTemplate({
  name: 'Blade',
  aliases: ['blade', 'html+blade', 'laravel-blade'],
  filenames: ['*.blade.php', '*.blade'],
  mimetypes: ['text/x-blade'],
  analyse: analyseBlade,
  states: bladeStates,
});
