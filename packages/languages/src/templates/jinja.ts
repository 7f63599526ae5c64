import {
  closing,
  groups,
  include,
  otherwise,
  pop,
  push,
  re,
  remember,
  replace,
  type States,
  using,
  words,
} from '@fencelight/core';
import { between } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { identifier, stray, whitespace } from '../shared/patterns.js';
import { analyseHtmlJinja } from './clues.js';
import { defineTemplate, foreignSigns, literalBlock, textBetweenBraces, unclosedTag } from './template.js';

const WORDS = {
  Keyword: 'and as context else if ignore import in is missing not only or recursive reversed scoped with without',
  'Keyword.Pseudo': 'true false none null True False None _',
  'Name.Builtin': 'loop forloop super',
};

/** Jinja, with Django's templates, Twig and Nunjucks, which differ from it in their tags more than in their syntax. */
function jinjaStates(): States {
  // A string may span lines. One that is never closed ends with its line or its tag.
  const string = (quote: string) => re`${quote}(?:(?:[^${quote}\\]|\\[^])*${quote}|.*?(?=%\}|\}\}|$))`;
  // Twig's interpolation. In Jinja, `"#{}"` and `"#{0}"` are formats, and `"#{"` is just a string.
  const interpolated = /[ \t]*(?:[a-zA-Z_('[{]|\d+[-+*/ |]|"\w).*?\}/;
  return {
    root: [
      literalBlock('comment', 'Comment.Multiline', using('tags')),
      literalBlock('raw', 'Other', using('tags')),
      // In Django a block may have a name, and then only a tag with that name ends it.
      [/\{%\s*verbatim\s+(\w+)\s*%\}/, using('tags'), remember('namedVerbatim', 1)],
      literalBlock('verbatim', 'Other', using('tags')),
      [between(/\{#/, /#\}/), 'Comment.Multiline'],
      include('tags'),
      textBetweenBraces,
    ],
    namedVerbatim: [[closing(/\{%\s*endverbatim\s+(\w+)\s*%\}/, 1), using('tags'), pop], textBetweenBraces],
    tags: [
      [/\{\{[-+~]?/, 'Comment.Preproc', push('output')],
      [/\{%[-+~]?/, 'Comment.Preproc', push('tagName')],
    ],
    tagName: [
      whitespace,
      [/(filter|apply)[ \t]+(\w+)/, groups('Keyword', 'Name.Function'), replace('statement')],
      [/\w+/, 'Keyword', replace('statement')],
      otherwise(replace('statement')),
    ],
    output: [[/[-+~]?\}\}/, 'Comment.Preproc', pop], include('expression'), ...foreignSigns],
    // A custom tag reads its arguments as it likes.
    statement: [[/[-+~]?%\}/, 'Comment.Preproc', pop], include('expression'), stray],
    // Braces are counted, since `}}` may close two dictionaries.
    dictionary: [[/\}/, 'Operator', pop], [/(?=%\})/, 'Text', pop], include('expression'), ...foreignSigns],
    string: [
      [/"/, 'String.Double', pop],
      [re`#\{(?=${interpolated})`, 'String.Interpol', push('interpolation')],
      [/(?=[%}]\}[^"\n]*$)/, 'Text', pop],
      [/[\w ]+|\\?[^]/, 'String.Double'],
    ],
    interpolation: [[/\}/, 'String.Interpol', pop], include('dictionary')],
    expression: [
      whitespace,
      unclosedTag,
      [between(/\{#/, /#\}/), 'Comment.Multiline'],
      [re`"(?=(?:[^"\\]|\\[^])*?#\{${interpolated})`, 'String.Double', push('string')],
      [string('"'), 'String.Double'],
      [string("'"), 'String.Single'],
      [/(?<=\.)\d+/, 'Name.Variable'],
      ...numbers({ leadingDot: false, trailingDot: false }),
      [re`(\|)\s*(${identifier})`, groups('Operator', 'Name.Function')],
      [/(is(?:[ \t]+not)?)[ \t]+(\w+)/, groups('Keyword', words(WORDS, 'Name.Function'))],
      [re`(?<=\.)${identifier}(?=\()`, 'Name.Function'],
      [re`(?<=\.)${identifier}|${identifier}(?==)`, 'Name.Variable'],
      [re`${identifier}(?=\()`, words(WORDS, 'Name.Function')],
      [identifier, words(WORDS, 'Name.Variable')],
      [/\{/, 'Operator', push('dictionary')],
      [/[-+*/%~=!<>?:|.,()[\]]/, 'Operator'],
    ],
  };
}

export const htmlJinja = defineTemplate({
  name: 'HTML+Django/Jinja',
  aliases: [
    'html+jinja',
    'html+django',
    'htmldjango',
    'django',
    'jinja',
    'jinja2',
    'j2',
    'jinja-html',
    'twig',
    'html+twig',
    'nunjucks',
    'njk',
  ],
  filenames: [
    '*.html.j2',
    '*.htm.j2',
    '*.xhtml.j2',
    '*.html.jinja2',
    '*.htm.jinja2',
    '*.xhtml.jinja2',
    '*.j2',
    '*.jinja',
    '*.jinja2',
    '*.twig',
    '*.njk',
  ],
  aliasFilenames: ['*.html', '*.htm', '*.xhtml'],
  mimetypes: [
    'text/html+django',
    'text/html+jinja',
    'text/html+twig',
    'application/x-django-templating',
    'application/x-jinja',
    'application/x-twig',
  ],
  analyse: analyseHtmlJinja,
  states: jinjaStates,
});
