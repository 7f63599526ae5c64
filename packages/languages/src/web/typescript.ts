import { defineLexer } from '@fencelight/core';
import { analyseTypescript } from './clues.js';
import { ecmascriptStates } from './ecmascript/states.js';

export const typescript = defineLexer({
  name: 'TypeScript',
  aliases: ['typescript', 'ts', 'mts', 'cts'],
  filenames: ['*.ts', '*.mts', '*.cts'],
  mimetypes: ['application/x-typescript', 'text/x-typescript'],
  analyse: analyseTypescript,
  states: () => ecmascriptStates('typescript'),
});
