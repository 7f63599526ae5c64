import { defineLexer, pop, push, re, type States } from '@fencelight/core';
import { between } from '../shared/comments.js';
import { letter, letterOrDigit, stray, whitespace } from '../shared/patterns.js';
import { attributeValue } from '../shared/strings.js';
import { analyseXml } from './clues.js';
import { cdata, entity, markupComment, placeholderValue } from './markup.js';

function xmlStates(): States {
  const name = /[^\s<>/"'=]+/;
  return {
    root: [
      whitespace,
      markupComment,
      cdata,
      [between(/<\?/, /\?>/), 'Comment.Preproc'],
      // A document type stops at the `[` of its internal subset, whose declarations are read one by one.
      [/<!(?:[^<>["']|"[^"]*"?|'[^']*'?)*[>[]?|^\]\s*>|(?<=>)\]>/, 'Comment.Preproc'],
      [re`</?[${letter}:]${name}?`, 'Name.Tag', push('tag')],
      entity,
      [/[^<&\n]+/, 'Text'],
      stray,
    ],
    tag: [
      whitespace,
      [/\/?>/, 'Name.Tag', pop],
      markupComment,
      placeholderValue,
      [/(?=<)/, 'Text', pop],
      attributeValue,
      [re`(?<==)${name}`, 'String'],
      [re`[^\x00-\x7f${letterOrDigit}…]`, 'Error'],
      [re`${name}=?|=`, 'Name.Attribute'],
      stray,
    ],
  };
}

export const xml = defineLexer({
  name: 'XML',
  aliases: ['xml', 'svg', 'xsl', 'xslt', 'xsd', 'rss', 'atom', 'wsdl', 'xaml', 'plist', 'csproj', 'mathml'],
  filenames: [
    ...['*.xml', '*.xsl', '*.xpl', '*.rss', '*.xslt', '*.xsd', '*.wsdl', '*.wsf', '*.xbrl', '*.pom'],
    ...['*.svg', '*.xaml', '*.plist', '*.csproj'],
  ],
  mimetypes: [
    'text/xml',
    'application/xsl+xml',
    'application/xslt+xml',
    'application/xml',
    'image/svg+xml',
    'application/rss+xml',
    'application/atom+xml',
  ],
  analyse: analyseXml,
  states: xmlStates,
});
