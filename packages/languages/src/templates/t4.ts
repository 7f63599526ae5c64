import { defineLexer, groups, otherwise, pop, push, using } from '@fencelight/core';
import { csharp } from '../managed/csharp.js';
import { whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseT4 } from './clues.js';
import { embedded } from './template.js';

/** Visual Studio's text templates. What they make may be in any language, so it stays plain. */
export const t4 = defineLexer({
  name: 'T4',
  aliases: ['t4'],
  filenames: ['*.t4', '*.tt', '*.ttinclude'],
  mimetypes: ['text/x-t4'],
  analyse: analyseT4,
  states: () => ({
    root: [
      [/(<#@)\s*(\w*)/, groups('Comment.Preproc', 'Keyword'), push('directive')],
      embedded(/<#[=+]?/, using(csharp), /#>/),
      [/\\<#|[^<\\]+|[^]/, 'Text'],
    ],
    directive: [
      [/#>/, 'Comment.Preproc', pop],
      whitespace,
      [/\w+/, 'Name.Attribute'],
      [/=/, 'Operator'],
      [quoted('"'), 'String.Double'],
      otherwise(pop),
    ],
  }),
});
