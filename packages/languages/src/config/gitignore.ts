import { defineLexer } from '@fencelight/core';
import { whitespace } from '../shared/patterns.js';
import { analyseGitignore } from './clues.js';

export const gitignore = defineLexer({
  name: 'Gitignore',
  aliases: ['gitignore', 'ignore', 'ignorelang', 'ignore-list', 'dockerignore', 'hgignore', 'npmignore'],
  filenames: ['.*ignore', '*.gitignore', '*.dockerignore'],
  analyse: analyseGitignore,
  states: () => ({
    root: [
      whitespace,
      // Both are special in the first column only.
      [/^#.*/, 'Comment.Single'],
      [/^!|[*?]+/, 'Operator'],
      [/\\./, 'String.Escape'],
      [/\[[!^]?\]?(?:\[:\w+:\]|[^\]\n])*\]?/, 'String.Regex'],
      [/\//, 'Punctuation'],
      [/[^\s*?\\[/]+|\\/, 'Text'],
    ],
  }),
});
