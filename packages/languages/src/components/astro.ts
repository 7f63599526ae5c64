import {
  defineLexer,
  groups,
  include,
  inherit,
  type Lexer,
  otherwise,
  pop,
  popMany,
  push,
  type Rule,
  re,
  replace,
  type States,
  using,
} from '@fencelight/core';
import { slashComment } from '../shared/comments.js';
import { endOfInput, whitespace } from '../shared/patterns.js';
import { javascript } from '../web/javascript.js';
import { markupComment } from '../web/markup.js';
import { typescript } from '../web/typescript.js';
import { componentStates } from './blocks.js';
import { analyseAstro } from './clues.js';

/** The markup in an expression is HTML, not JSX: some elements have no closing tag, and some hold code. */
function withHtml(lexer: Lexer): Lexer {
  return defineLexer({
    name: lexer.name,
    aliases: lexer.aliases,
    extends: lexer,
    states: () => ({ angle: [include('elements', astro), inherit] }),
  });
}

function astroStates(): States {
  const markup = componentStates(typescript, typescript);
  const expression: Rule = [/\{/, 'Punctuation.Embed', push('expression')];
  const tagStart = groups('Punctuation.Tag', 'Name.Tag');
  return {
    ...markup,
    head: [
      whitespace,
      markupComment,
      slashComment,
      [
        re`(---)[ \t]*$([^]*?)(?:^[ \t]*(---)[ \t]*$|${endOfInput})`,
        groups('Comment.Preproc', using(typescript), 'Comment.Preproc'),
        pop,
      ],
      otherwise(pop),
    ],
    root: [expression, ...markup.root],
    attributes: [expression, [/`/, 'String.Backtick', push('template')], ...markup.attributes],
    template: [include('template', javascript)],
    expression: [include('embedded', withHtml(javascript))],
    elements: [
      [/(<)(script)(?=[\s>])/, tagStart, push('script 0')],
      [/(<)(style)(?=[\s>])/, tagStart, push('style 0')],
      [/(<)(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)(?=[\s/>])/, tagStart, push('tag')],
      [/<(?=[a-zA-Z>])/, 'Punctuation.Tag', push('element', 'elementTag')],
    ],
    elementTag: [[/\/>/, 'Punctuation.Tag', popMany(2)], include('tag')],
    element: [
      [/<\/(?=script|style)/, 'Punctuation.Tag', push('tag')],
      [/<\//, 'Punctuation.Tag', replace('tag')],
      [/(?=\})/, 'Text', pop],
      include('elements'),
      include('root'),
    ],
  };
}

export const astro: Lexer = defineLexer({
  name: 'Astro',
  aliases: ['astro'],
  filenames: ['*.astro'],
  start: () => 'head',
  analyse: analyseAstro,
  states: astroStates,
});
