import {
  defineLexer,
  groups,
  inherit,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  remember,
  type States,
  type TokenType,
  when,
} from '@fencelight/core';
import { blanks } from '../shared/patterns.js';
import { analyseSass } from './clues.js';
import { scss } from './scss.js';
import { name } from './stylesheets.js';

/** The indented syntax. Braces and semicolons still work, since much that is labelled Sass is SCSS. */
function sassStates(): States {
  // A comment that starts a line holds the lines that are indented under it.
  const nestedLine = (type: TokenType): Rule => [
    when(/\n(?:[ \t]*\n)*([ \t]+)(?=\S)/, (match) => match.group(1).length > match.delimiter.length),
    type,
  ];
  return {
    root: [
      [/^([ \t]*)(\/\/.*)/, groups('Text.Whitespace', 'Comment.Single'), remember('silentComment', 1)],
      [/^([ \t]*)(\/\*)/, groups('Text.Whitespace', 'Comment.Multiline'), remember('loudComment', 1)],
      [/\n/, 'Text.Whitespace'],
      blanks,
      // A declaration has a blank after its colon.
      [re`${name}(?=:[a-zA-Z-][^;{}\n]*$)`, 'Name.Tag', push('selector')],
      [re`([=+])(${name})(?=[ \t]+[(/])`, groups('Keyword', 'Name.Function'), push('control')],
      inherit,
    ],
    silentComment: [nestedLine('Comment.Single'), [/.+/, 'Comment.Single'], otherwise(pop)],
    loudComment: [
      [/(?:\n[ \t]*)?\*\//, 'Comment.Multiline', pop],
      nestedLine('Comment.Multiline'),
      [/[^*\n]+|\*/, 'Comment.Multiline'],
      otherwise(pop),
    ],
    value: [[/(?<=,)\s+/, 'Text.Whitespace'], [/\n/, 'Text.Whitespace', pop], blanks, inherit],
  };
}

export const sass = defineLexer({
  name: 'Sass',
  aliases: ['sass'],
  filenames: ['*.sass'],
  mimetypes: ['text/x-sass'],
  extends: scss,
  analyse: analyseSass,
  states: sassStates,
});
