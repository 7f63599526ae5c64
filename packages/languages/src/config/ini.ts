import { defineLexer, pop, push, re } from '@fencelight/core';
import { blanks, whitespace } from '../shared/patterns.js';
import { analyseIni } from './clues.js';

export const ini = defineLexer({
  name: 'INI',
  aliases: [
    'ini',
    'cfg',
    'dosini',
    'conf',
    'editorconfig',
    'gitconfig',
    'npmrc',
    'desktop',
    'supervisor',
    'supervisord',
  ],
  filenames: ['*.ini', '*.cfg', '*.inf', '.editorconfig', '.gitconfig', '.gitmodules', '.npmrc', '*.desktop'],
  mimetypes: ['text/x-ini', 'text/inf', 'application/x-desktop'],
  analyse: analyseIni,
  states: () => {
    const word = /[^\s=;#][^\s=]*/;
    return {
      root: [
        whitespace,
        [/[;#].*/, 'Comment.Single'],
        // EditorConfig's sections are globs, which may hold brackets of their own.
        [/\[(?:[^[\]\n]|\[[^[\]\n]*\]?)*\]?/, 'Keyword'],
        [/[=:]/, 'Operator', push('value')],
        // A colon separates too, but not in `@scope:registry=…`, nor in the indented lines of a long value.
        [/[^\s=]+(?=[ \t]*=)/, 'Name.Attribute'],
        [/^[^\s=:]+(?: [^\s=:;#]+)*(?= *:)/, 'Name.Attribute'],
        [re`${word}(?:[ \t]+${word})*`, 'Name.Attribute'],
      ],
      value: [
        [/\n/, 'Text.Whitespace', pop],
        blanks,
        [/(?<=\s)[;#].*/, 'Comment.Single'],
        [/\\\n/, 'String.Escape'],
        // Quotes hide comment markers, but an apostrophe in a word opens nothing.
        [/"(?:[^"\\\n]|\\.)*"?|(?<=[\s=])'[^'\n]*'|[^\s"\\]+|\\/, 'String'],
      ],
    };
  },
});
