import { defineLexer, groups, inherit, oneOf, pop, push, re, type States, words } from '@fencelight/core';
import { slashComment } from '../shared/comments.js';
import { blanks } from '../shared/patterns.js';
import { analyseStylus } from './clues.js';
import { css } from './css.js';
import { name, property } from './stylesheets.js';

/** No property has one of these names. */
const ELEMENTS = `a abbr address article aside audio b blockquote body br button canvas caption circle cite code dd del
  details dialog div dl dt em fieldset figcaption figure footer form from h1 h2 h3 h4 h5 h6 header hr html i iframe img
  input ins kbd label legend li main mark menu nav ol option p path pre q rect samp section select small span strong sub
  summary sup svg table tbody td textarea tfoot th thead time to tr ul video`;

/** Braces, colons and semicolons are all optional, so a line's first word must tell a selector from a declaration. */
function stylusStates(): States {
  const end = /(?![\w-])/;
  return {
    root: [
      [re`\$?${name}(?= *(?:[-+*/%?:]?=|\[[^\]\n]*\] *=))`, 'Name.Variable', push('value')],
      [re`(?:if|else|unless|for|return)${end}`, 'Keyword', push('value')],
      [re`(\+?)(${name})(?=\()`, groups('Operator', 'Name.Function'), push('value')],
      // A function's result, unlike a keyframe's `50%`.
      [/(?=[\d.]*\d(?:[a-z ]|$))/, 'Text', push('value')],
      [/@extends?\b/, 'Keyword', push('selector')],
      [re`${oneOf(ELEMENTS)}${end}`, 'Name.Tag', push('selector')],
      // An element of the author's own has no value after it.
      [re`${name}(?= *[,{]? *$)`, 'Name.Tag', push('selector')],
      [re`${name}(?= +[^\s:])`, property, push('value')],
      [/(?=\{[\w$-]+\})/, 'Text', push('selector')],
      inherit,
    ],
    anywhere: [
      slashComment,
      [re`\$${name}`, 'Name.Variable'],
      [re`(\{)(\$?${name})(\})`, groups('String.Interpol', 'Name.Variable', 'String.Interpol')],
      inherit,
    ],
    selector: [[/(?<=[&}])[\w-]+/, 'Name.Class.Selector'], inherit],
    value: [[/(?<=,)\s+/, 'Text.Whitespace'], [/\n/, 'Text.Whitespace', pop], blanks, inherit],
    prelude: [[/\n/, 'Text.Whitespace', pop], inherit],
    terms: [
      [re`@${name}`, 'Name.Variable'],
      [
        re`(?:if|else|unless|for|in|and|or|not|is|isnt|defined|true|false|null|arguments)${end}`,
        words(
          { Keyword: 'if else unless for', 'Keyword.Constant': 'true false null', 'Name.Builtin.Pseudo': 'arguments' },
          'Operator.Word',
        ),
      ],
      [/\d+(?=\.\.)/, 'Number.Integer'],
      [/\.\.\.?|[?|]/, 'Operator'],
      inherit,
    ],
    functions: [[re`${name}(?=\()`, 'Name.Function']],
  };
}

export const stylus = defineLexer({
  name: 'Stylus',
  aliases: ['stylus', 'styl'],
  filenames: ['*.styl', '*.stylus'],
  mimetypes: ['text/x-styl', 'text/stylus'],
  extends: css,
  analyse: analyseStylus,
  states: stylusStates,
});
