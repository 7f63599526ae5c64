import { defineLexer } from '@fencelight/core';
import { attributeStart, familyStates, typeOptions, vocabulary } from './c-family.js';
import { analyseC } from './clues.js';

export const c = defineLexer({
  name: 'C',
  aliases: ['c', 'h'],
  filenames: ['*.c', '*.h', '*.idc', '*.x[bp]m'],
  mimetypes: ['text/x-chdr', 'text/x-csrc', 'image/x-xbitmap', 'image/x-xpixmap'],
  options: typeOptions,
  analyse: analyseC,
  states: (options) =>
    familyStates(vocabulary(options, { 'Keyword.Operator': 'typeof typeof_unqual' }), { rules: [attributeStart] }),
});
