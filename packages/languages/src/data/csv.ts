import { defineLexer, re, type States } from '@fencelight/core';
import { whitespace } from '../shared/patterns.js';
import { analyseCsv, analyseTsv } from './clues.js';

function fields(separator: string): States {
  const end = re`(?![^${separator}\n])`;
  return {
    root: [
      whitespace,
      [re`${separator}`, 'Punctuation'],
      // Only a field's first quote opens a string, in which quotes are doubled and lines may break.
      [/"[^"]*"?/, 'String.Double'],
      [re`[+-]?\d+${end}`, 'Number.Integer'],
      [re`[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?${end}`, 'Number.Float'],
      [re`[^${separator}\n]+`, 'Text'],
    ],
  };
}

export const csv = defineLexer({
  name: 'CSV',
  aliases: ['csv'],
  filenames: ['*.csv'],
  mimetypes: ['text/csv'],
  analyse: analyseCsv,
  states: () => fields(','),
});

export const tsv = defineLexer({
  name: 'TSV',
  aliases: ['tsv'],
  filenames: ['*.tsv'],
  mimetypes: ['text/tab-separated-values'],
  analyse: analyseTsv,
  states: () => fields('\\t'),
});
