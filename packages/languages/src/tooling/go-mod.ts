import { defineLexer, words } from '@fencelight/core';
import { slashComment } from '../shared/comments.js';
import { stray, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseGoMod } from './clues.js';

const DIRECTIVES = { Keyword: 'exclude go godebug ignore module replace require retract tool toolchain use' };

export const goMod = defineLexer({
  name: 'Go module',
  aliases: ['go-mod', 'go.mod', 'gomod', 'go-module', 'go.work', 'gowork', 'go.sum', 'gosum'],
  filenames: ['go.mod', 'go.work', 'go.sum', 'go.work.sum'],
  mimetypes: ['text/x-go-mod'],
  analyse: analyseGoMod,
  states: () => ({
    root: [
      whitespace,
      slashComment,
      [quoted('"'), 'String.Double'],
      [/`[^`\n]*`?/, 'String.Backtick'],
      [/h1:\S+/, 'String.Other'],
      [/(?:v|go)?\d+(?:\.\d+)*(?:(?:rc|beta)\d+|[-+][\w.+-]+)?(?![\w.-])/, 'Number'],
      [/=>?/, 'Operator'],
      [/[()[\],]/, 'Punctuation'],
      [/[\w.~/\\-]+/, words(DIRECTIVES, 'Name.Namespace')],
      stray,
    ],
  }),
});
