import { defineLexer } from '@fencelight/core';
import { analyseQmp } from './clues.js';
import { json } from './json.js';

/** The QEMU Machine Protocol: JSON after an arrow. */
export const qmp = defineLexer({
  name: 'QMP',
  aliases: ['qmp'],
  delegate: () => json,
  analyse: analyseQmp,
  states: () => ({
    root: [
      [/^[ \t]*->/, 'Generic.Prompt'],
      [/^[ \t]*<-/, 'Generic.Output'],
      [/.+|\n/, 'Other'],
    ],
  }),
});
