// Ember's components: a script, with templates wherever an expression or a member may stand.
import { defineLexer, groups, re, type States, using } from '@fencelight/core';
import { endOfInput } from '../shared/patterns.js';
import { handlebars } from '../templates/handlebars.js';
import { javascript } from '../web/javascript.js';
import { typescript } from '../web/typescript.js';
import { analyseGlimmerJs, analyseGlimmerTs } from './clues.js';
import { commentOrString } from './script.js';

function glimmerStates(): States {
  const tag = ['Punctuation.Tag', 'Name.Tag', 'Punctuation.Tag'] as const;
  return {
    root: [
      [re`(<)(template)(>)([^]*?)(?:(</)(template)(>)|${endOfInput})`, groups(...tag, using(handlebars), ...tag)],
      commentOrString,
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
