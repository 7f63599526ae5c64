import { defineLexer, inherit, otherwise, pop, push, replace, type States, words } from '@fencelight/core';
import { between } from '../shared/comments.js';
import { stray, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseMarkdoc } from './clues.js';
import { markdown } from './markdown.js';

function markdocStates(): States {
  return {
    hidden: [
      inherit,
      [between(/\{% *comment *%\}/, /\{% *\/comment *%\}/), 'Comment.Multiline'],
      [/\{%/, 'Comment.Preproc', push('tagName')],
    ],
    tagName: [
      whitespace,
      [/\//, 'Comment.Preproc'],
      [/[a-zA-Z][\w-]*(?=[\s/%])/, words({ Keyword: 'if else' }, 'Name.Tag'), replace('attributes')],
      otherwise(replace('attributes')),
    ],
    attributes: [
      [/\/?%\}/, 'Comment.Preproc', pop],
      // No tag holds a blank line, so one that was never closed ends there.
      [/(?<=\n)(?=\n)|(?=\{%)/, 'Text', pop],
      [/\s/, 'Text.Whitespace'],
      [quoted('"'), 'String.Double'],
      [/-?\d+\.\d+/, 'Number.Float'],
      [/-?\d+/, 'Number.Integer'],
      [/[$@][\w-]+(?:\.[\w-]+)*/, 'Name.Variable'],
      [/(?<=\s)[#.][\w-]+/, 'Name.Label'],
      [/[\w-]+(?=\()/, 'Name.Function'],
      [/[\w-]+(?=[=:])/, 'Name.Attribute'],
      [/[\w-]+/, words({ 'Keyword.Constant': 'true false null' }, 'Name')],
      [/=/, 'Operator'],
      [/[()[\]{},:.]/, 'Punctuation'],
      stray,
    ],
  };
}

export const markdoc = defineLexer({
  name: 'Markdoc',
  aliases: ['markdoc', 'mdoc'],
  filenames: ['*.mdoc', '*.markdoc'],
  mimetypes: ['text/x-markdoc'],
  extends: markdown,
  analyse: analyseMarkdoc,
  states: markdocStates,
});
