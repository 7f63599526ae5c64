import { defineLexer, otherwise, pop, push, type Rule, replace } from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { blanks, stray, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseDotenv } from './clues.js';

export const dotenv = defineLexer({
  name: 'Dotenv',
  aliases: ['dotenv', 'env', '.env'],
  filenames: ['.env', '.env.*', '*.env'],
  analyse: analyseDotenv,
  states: () => {
    const expansions: Rule[] = [
      [/\\[\\$"nrt]/, 'String.Escape'],
      [/\$(?:[A-Za-z_]\w*|\{[^}"\n]*\}?)/, 'String.Interpol'],
    ];
    return {
      root: [
        whitespace,
        hashComment,
        [/export(?=[ \t])/, 'Keyword'],
        [/=/, 'Operator', push('value')],
        [/\w[^\s=]*/, 'Name.Variable'],
        stray,
      ],
      // Quotes count only at the start of a value, and may then span lines.
      value: [
        blanks,
        [/"/, 'String.Double', replace('string')],
        [/'[^']*'?/, 'String.Single', pop],
        [/`[^`]*`?/, 'String.Backtick', pop],
        otherwise(replace('bare')),
      ],
      bare: [[/(?=\n)|(?<=\s)(?=#)/, 'Text', pop], blanks, ...expansions, [/[^\s\\$]+|[\\$]/, 'String']],
      string: stringBody(/"/, 'String.Double', { inside: expansions, multiline: true }),
    };
  },
});
