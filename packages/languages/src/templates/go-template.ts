import { pop, push, re, type States, words } from '@fencelight/core';
import { between, blockComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { identifier, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseGoHtmlTemplate } from './clues.js';
import { defineTemplate, foreignSigns, textBetweenBraces, unclosedTag } from './template.js';

const WORDS = {
  Keyword: 'block break continue define else end if range return template with',
  'Keyword.Constant': 'false nil true',
  'Name.Builtin': 'and call eq ge gt html index js le len lt ne not or print printf println slice urlquery',
};

function goTemplateStates(): States {
  return {
    root: [
      [/\{\{(?:-\s+)?\/\*[^]*?(?:\*\/(?:\s*-?\}\})?|(?![^]))/, 'Comment.Multiline'],
      // A dash trims only beside a blank: `{{-3}}` is a number. `{{<` and `{{%` open Hugo's shortcodes.
      [/\{\{(?:-(?=\s)|[<%])?/, 'Comment.Preproc', push('action')],
      textBetweenBraces,
    ],
    action: [
      [/[->%]?\}\}/, 'Comment.Preproc', pop],
      whitespace,
      unclosedTag,
      blockComment,
      [quoted('"'), 'String.Double'],
      [quoted("'"), 'String.Char'],
      [between(/`/, /`/), 'String.Backtick'],
      ...numbers({ floatSuffix: /i/, zeroOctal: true }),
      [re`\$${identifier}?`, 'Name.Variable'],
      [re`\.${identifier}?`, 'Name.Attribute'],
      [re`${identifier}(?==)`, 'Name.Attribute'],
      // A bare name can only be a function, or in Hugo a namespace of them.
      [re`${identifier}(?:\.${identifier})?`, words(WORDS, 'Name.Function')],
      [/:=|[-+=|]/, 'Operator'],
      [/[(),/]/, 'Punctuation'],
      ...foreignSigns,
    ],
  };
}

export const goHtmlTemplate = defineTemplate({
  name: 'Go HTML Template',
  aliases: ['go-html-template', 'go-template', 'gotmpl', 'gotpl', 'gotemplate', 'go-text-template', 'gohtml'],
  filenames: ['*.gohtml', '*.gotmpl', '*.tmpl'],
  aliasFilenames: ['*.html', '*.htm', '*.xhtml'],
  analyse: analyseGoHtmlTemplate,
  states: goTemplateStates,
});
