import { defineLexer } from '@fencelight/core';
import { json } from '../data/json.js';
import { analyseHtml } from './clues.js';
import { css } from './css.js';
import { javascript } from './javascript.js';
import { markupStates } from './markup.js';

export const html = defineLexer({
  name: 'HTML',
  aliases: ['html', 'htm', 'xhtml', 'markup'],
  filenames: ['*.html', '*.htm', '*.xhtml'],
  aliasFilenames: ['*.xslt'],
  mimetypes: ['text/html', 'application/xhtml+xml'],
  ignoreCase: true,
  analyse: analyseHtml,
  states: () =>
    markupStates({
      script: [
        javascript,
        [/[\w/+.-]*json|importmap(?:-shim)?|speculationrules/, json],
        [/[\w/+.-]*(?:html|template|tmpl|handlebars|mustache|xml)/, 'markup'],
        [/[\w/+.-]*(?:script|babel|jsx|module|partytown)[\w.-]*/, javascript],
        // A browser runs no script of a type that it does not know.
        [/[\w+.-]+\/[\w+.-]+/, 'text'],
      ],
      style: [css],
    }),
});
