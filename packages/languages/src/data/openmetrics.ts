import { defineLexer, groups, include, otherwise, pop, push, re, type States } from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { blanks, stray, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseOpenmetrics } from './clues.js';

/** OpenMetrics, and the text format of Prometheus that it grew from. */
function openmetricsStates(): States {
  const metric = re`[a-zA-Z_:][\w:]*|"(?:[^"\\\n]|\\.)*"`;
  return {
    root: [
      whitespace,
      [re`(# +HELP) +(${metric})(.*)`, groups('Comment.Preproc', 'Name.Variable', 'Comment.Single')],
      [re`(# +(?:TYPE|UNIT)) +(${metric}) *(\w*)`, groups('Comment.Preproc', 'Name.Variable', 'Keyword.Type')],
      [/# EOF$/, 'Comment.Preproc'],
      hashComment,
      [metric, 'Name.Variable', push('sample')],
      [/\{/, 'Punctuation', push('sample', 'labels')],
      stray,
    ],
    sample: [
      blanks,
      // An exemplar follows the value.
      [/#(?= \{)/, 'Punctuation'],
      [/\{/, 'Punctuation', push('labels')],
      include('numbers'),
      otherwise(pop),
    ],
    numbers: [
      [/[+-]?(?:inf(?:inity)?|nan)\b/i, 'Number.Float'],
      [/[+-]?\d+(?![\d.eE])/, 'Number.Integer'],
      [/[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/, 'Number.Float'],
    ],
    labels: [
      [/\}/, 'Punctuation', pop],
      blanks,
      [quoted('"'), 'String.Double'],
      include('numbers'),
      [/[a-zA-Z_][\w.]*/, 'Name.Label'],
      [/=/, 'Operator'],
      [/[,:[\]]/, 'Punctuation'],
      [/./, 'Text'],
      otherwise(pop),
    ],
  };
}

export const openmetrics = defineLexer({
  name: 'OpenMetrics',
  aliases: ['openmetrics', 'prometheus', 'prom'],
  filenames: ['*.prom'],
  mimetypes: ['application/openmetrics-text'],
  analyse: analyseOpenmetrics,
  states: openmetricsStates,
});
