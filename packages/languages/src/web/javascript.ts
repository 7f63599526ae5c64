import { defineLexer } from '@fencelight/core';
import { analyseJavascript } from './clues.js';
import { ecmascriptStates } from './ecmascript/states.js';

export const javascript = defineLexer({
  name: 'JavaScript',
  aliases: ['javascript', 'js', 'mjs', 'cjs', 'node', 'nodejs', 'es6'],
  filenames: ['*.js', '*.jsm', '*.mjs', '*.cjs'],
  mimetypes: ['application/javascript', 'application/x-javascript', 'text/x-javascript', 'text/javascript'],
  analyse: analyseJavascript,
  states: () => ecmascriptStates('javascript'),
});
