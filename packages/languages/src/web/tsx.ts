import { defineLexer } from '@fencelight/core';
import { analyseTsx } from './clues.js';
import { ecmascriptStates } from './ecmascript/states.js';

export const tsx = defineLexer({
  name: 'TSX',
  aliases: ['tsx'],
  filenames: ['*.tsx'],
  mimetypes: ['text/typescript-tsx'],
  analyse: analyseTsx,
  states: () => ecmascriptStates('tsx'),
});
