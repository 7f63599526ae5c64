import { groups, include, otherwise, pop, push, re, type States, words } from '@fencelight/core';
import { between } from '../shared/comments.js';
import { letter, letterOrDigit, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseHandlebars } from './clues.js';
import { defineTemplate, embedded, foreignSigns, unclosedTag } from './template.js';

const WORDS = {
  Keyword: 'as each else if unless with yield',
  'Keyword.Constant': 'false null true undefined',
  'Name.Builtin.Pseudo': 'this',
};

function handlebarsStates(): States {
  const name = re`[${letter}$][${letterOrDigit}$?-]*`;
  return {
    root: [
      [/\\\\|\\\{\{+/, 'Other'],
      [between(/\{\{~?!--/, /--~?\}\}/), 'Comment.Multiline'],
      [between(/\{\{~?!/, /\}\}/), 'Comment.Multiline'],
      embedded(/\{{4}[^/{}]+\}{4}/, 'Other', /\{{4}\/[^{}]+\}{4}/),
      [/\{\{~?#?[>*]/, 'Comment.Preproc', push('mustache', 'partial')],
      [/\{\{~?[#^/]/, 'Comment.Preproc', push('mustache', 'block')],
      [/\{\{~?\{/, 'Comment.Preproc', push('triple', 'helper')],
      [/\{\{~?&?/, 'Comment.Preproc', push('mustache', 'helper')],
      [/[^{\\]+|[^]/, 'Other'],
    ],
    partial: [whitespace, [re`@?${name}(?:[./]${name})*`, 'Name.Function', pop], otherwise(pop)],
    block: [whitespace, [re`${name}(?:\.${name})*`, 'Keyword', pop], otherwise(pop)],
    // A first name with arguments after it is a helper.
    helper: [whitespace, [re`${name}(?=\s+[^\s}~])`, words(WORDS, 'Name.Function'), pop], otherwise(pop)],
    triple: [[/\}~?\}\}/, 'Comment.Preproc', pop], include('mustache')],
    mustache: [
      [/~?\}\}/, 'Comment.Preproc', pop],
      whitespace,
      unclosedTag,
      [quoted('"'), 'String.Double'],
      [quoted("'"), 'String.Single'],
      [/-?\d+(?:\.\d+)?/, 'Number'],
      [re`(${name})(=)`, groups('Name.Attribute', 'Operator')],
      [re`@${name}`, 'Name.Variable.Magic'],
      [re`(?<=\.)${name}|\[[^[\]\n]*\]`, 'Name.Variable'],
      [name, words(WORDS, 'Name.Variable')],
      [/\(/, 'Punctuation', push('helper')],
      [/[)./|]/, 'Punctuation'],
      ...foreignSigns,
    ],
  };
}

export const handlebars = defineTemplate({
  name: 'Handlebars',
  aliases: ['handlebars', 'html+handlebars', 'hbs', 'htmlbars', 'mustache'],
  filenames: ['*.handlebars', '*.hbs', '*.mustache'],
  aliasFilenames: ['*.html', '*.htm', '*.xhtml'],
  mimetypes: ['text/html+handlebars', 'text/x-handlebars-template'],
  analyse: analyseHandlebars,
  states: handlebarsStates,
});
