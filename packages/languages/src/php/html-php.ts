import { defineLexer, type Options } from '@fencelight/core';
import { parentOption } from '../templates/template.js';
import { analyseHtmlPhp } from './clues.js';
import { php } from './php.js';

/** PHP that starts as HTML, whatever it looks like. */
export const htmlPhp = defineLexer({
  name: 'HTML+PHP',
  aliases: ['html+php', 'phtml', 'php-template'],
  filenames: ['*.phtml'],
  aliasFilenames: ['*.php', '*.html', '*.htm', '*.xhtml', '*.php[345]'],
  mimetypes: [
    'application/x-php',
    'application/x-httpd-php',
    'application/x-httpd-php3',
    'application/x-httpd-php4',
    'application/x-httpd-php5',
  ],
  extends: php,
  options: { parent: parentOption },
  start: ({ startinline }: Options) => (startinline ? 'php' : 'root'),
  delegate: ({ parent }) => parent,
  analyse: analyseHtmlPhp,
});
