import { defineLexer } from './lexer.js';

/** Plain text, which every registry knows, since it is what a faulty block falls back to. */
export const text = defineLexer({
  name: 'Text only',
  aliases: [
    'text',
    'txt',
    'plain',
    'plaintext',
    'none',
    'output',
    'log',
    'raw',
    'nohighlight',
    'nocode',
    'no-highlight',
    'error',
    'ascii',
    'goat',
    'bob',
    'svgbob',
    'diagram',
    'input',
  ],
  filenames: ['*.txt'],
  mimetypes: ['text/plain'],
  states: () => ({ root: [[/[^]+/, 'Text']] }),
});
