import { defineLexer, include, pop, push, replace, words } from '@fencelight/core';
import { blanks, stray, whitespace } from '../shared/patterns.js';
import { analyseRequirements } from './clues.js';

export const requirements = defineLexer({
  name: 'pip requirements',
  aliases: ['requirements', 'requirements.txt', 'pip-requirements'],
  filenames: ['requirements*.txt', 'requirements*.in', '*-requirements.txt', 'constraints.txt'],
  mimetypes: ['text/x-pip-requirements'],
  analyse: analyseRequirements,
  states: () => ({
    root: [
      whitespace,
      [/#.*/, 'Comment.Single'],
      [/(?=[-./]|[\w+]+:)/, 'Text', push('arguments')],
      [/\w[\w.-]*/, 'Name.Namespace', push('requirement')],
      stray,
    ],
    requirement: [
      [/@/, 'Operator', replace('arguments')],
      [/[<>=!~]+/, 'Operator'],
      [/v?\d[\w.*+!-]*/, 'Number'],
      [/[a-zA-Z][\w.-]*/, 'Name.Attribute'],
      [/[()[\],]/, 'Punctuation'],
      include('line'),
      stray,
    ],
    marker: [
      [/"[^"\n]*"?|'[^'\n]*'?/, 'String'],
      [/[<>=!~]+/, 'Operator'],
      [/\w[\w.]*/, words({ 'Operator.Word': 'and in not or' }, 'Name.Variable')],
      [/[()]/, 'Punctuation'],
      include('line'),
      stray,
    ],
    arguments: [include('line'), [/\$\{\w+\}/, 'String.Interpol'], [/[^\s$;]+|\$/, 'String']],
    line: [
      [/\n/, 'Text.Whitespace', pop],
      blanks,
      [/\\\n/, 'Text'],
      [/(?<=\s)#.*/, 'Comment.Single'],
      [/;/, 'Punctuation', replace('marker')],
      [/(?<!\S)--?[a-z][\w-]*=?/, 'Name.Attribute.Option', replace('arguments')],
    ],
  }),
});
