// Ember's components: a script, with templates wherever an expression or a member may stand.
import { defineLexer, groups, re, type States, using } from '@fencelight/core';
import { between } from '../shared/comments.js';
import { endOfInput } from '../shared/patterns.js';
import { quoted, quotedLines } from '../shared/strings.js';
import { handlebars } from '../templates/handlebars.js';
import { javascript } from '../web/javascript.js';
import { typescript } from '../web/typescript.js';
import { analyseGlimmerJs, analyseGlimmerTs } from './clues.js';

function glimmerStates(): States {
  const tag = ['Punctuation.Tag', 'Name.Tag', 'Punctuation.Tag'] as const;
  return {
    root: [
      [re`(<)(template)(>)([^]*?)(?:(</)(template)(>)|${endOfInput})`, groups(...tag, using(handlebars), ...tag)],
      // The tag means nothing in a comment or a string.
      [re`//.*|${between(/\/\*/, /\*\//)}|${quoted('"')}|${quoted("'")}|${quotedLines('`')}`, 'Other'],
      [/[^</"'`]+|[^]/, 'Other'],
    ],
  };
}

export const glimmerJs = defineLexer({
  name: 'Glimmer JS',
  aliases: ['glimmer-js', 'gjs'],
  filenames: ['*.gjs'],
  mimetypes: ['text/x-glimmer-js'],
  analyse: analyseGlimmerJs,
  delegate: () => javascript,
  states: glimmerStates,
});

export const glimmerTs = defineLexer({
  name: 'Glimmer TS',
  aliases: ['glimmer-ts', 'gts'],
  filenames: ['*.gts'],
  mimetypes: ['text/x-glimmer-ts'],
  analyse: analyseGlimmerTs,
  delegate: () => typescript,
  states: glimmerStates,
});
