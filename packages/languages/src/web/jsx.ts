import { defineLexer } from '@fencelight/core';
import { analyseJsx } from './clues.js';
import { javascript } from './javascript.js';

/** JavaScript reads JSX already, since documentation so often puts it in a `js` fence. */
export const jsx = defineLexer({
  name: 'JSX',
  aliases: ['jsx', 'react'],
  filenames: ['*.jsx', '*.react'],
  mimetypes: ['text/jsx', 'text/typescript-jsx'],
  extends: javascript,
  analyse: analyseJsx,
});
