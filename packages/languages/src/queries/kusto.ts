import { defineLexer, groups, otherwise, pop, push, re, type States, words } from '@fencelight/core';
import { between, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analyseKusto } from './clues.js';

const TYPES = 'bool boolean date datetime decimal double dynamic guid int long real string timespan';
const COMPARISONS = 'contains endswith has hasprefix hassuffix startswith';
const WORDS = {
  Keyword: `as asc by datatable declare desc evaluate externaldata find from invoke nulls of on print range restrict
    search set step to typeof union where with`,
  'Keyword.Declaration': 'let',
  'Keyword.Type': TYPES,
  'Keyword.Constant': 'false null true',
  'Operator.Word': `and between has_all has_any in matches or regex ${COMPARISONS.replace(/\S+/g, '$& $&_cs')}`,
};

function kustoStates(): States {
  const unit = /(?:d|days?|h|hr|hours?|m|min|minutes?|s|sec|seconds?|ms|(?:milli|micro)seconds?|ticks?)\b/;
  return {
    root: [
      [/\s*\n/, 'Text.Whitespace'],
      [/^[ \t]*(\.[a-z][a-z-]*)(?![\w.(])/, groups('Keyword'), push('command')],
      // A directive to the client.
      [/^[ \t]*(#[a-z]+)/, groups('Comment.Preproc')],
      blanks,
      slashComment,
      [between(/```/, /```/), 'String.Backtick'],
      // `@` turns escapes off, and `h` hides a string from the logs.
      [/([hH]?@)("(?:[^"\n]|"")*"?|'(?:[^'\n]|'')*'?)/, groups('String.Affix', 'String')],
      [/[hH](?=["'])/, 'String.Affix'],
      [quoted('"'), 'String.Double'],
      [quoted("'"), 'String.Single'],
      [/(datetime)(\()(\d[\d :.TZ+/-]*)/, groups('Keyword.Type', 'Punctuation', 'Literal.Date')],
      [re`\d+(?:\.\d+)?${unit}`, 'Number'],
      ...numbers({ separator: '' }),
      [/\|/, 'Operator', push('operator')],
      [/!(?:in~?|between|contains\w*|has\w*|(?:starts|ends)with\w*)|in~/, 'Operator.Word'],
      [/\$\w+/, 'Name.Builtin.Pseudo'],
      [re`${identifier}(?=\()`, words(WORDS, 'Name.Function')],
      [re`(?<=\.)${identifier}`, 'Name.Property'],
      [identifier, words(WORDS, 'Name')],
      [/\.\.|[-+*/%<>=!~]/, 'Operator'],
      [/[()[\]{},;:.]/, 'Punctuation'],
      ...illegal,
    ],
    // Whatever word follows a pipe is an operator. Elsewhere most of them may name a column.
    operator: [whitespace, [/[a-z]+(?:-[a-z]+)*\b/, 'Keyword', pop], otherwise(pop)],
    // The kind of thing that a management command acts on.
    command: [blanks, [/[a-z]+(?:-[a-z]+)*\b/, 'Keyword', pop], otherwise(pop)],
  };
}

export const kusto = defineLexer({
  name: 'Kusto',
  aliases: ['kusto', 'kql'],
  filenames: ['*.kql', '*.kusto', '*.csl'],
  mimetypes: ['text/x-kusto'],
  analyse: analyseKusto,
  states: kustoStates,
});
