import { defineLexer, groups, include, otherwise, pop, push, replace, type States, words } from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { illegal, whitespace } from '../shared/patterns.js';
import { quoted } from '../shared/strings.js';
import { analysePromql } from './clues.js';

const GROUPINGS = 'by group_left group_right ignoring on without';
const WORDS = {
  Keyword: `${GROUPINGS} anchored bool offset smoothed
    avg bottomk count count_values group limit_ratio limitk max min quantile stddev stdvar sum topk`,
  'Operator.Word': 'and atan2 or unless',
  'Keyword.Constant': 'inf nan',
};

function promqlStates(): States {
  const name = /[a-zA-Z_][\w:]*/;
  const options = { ignoreCase: true, moves: { [GROUPINGS]: push('grouping') } };
  return {
    root: [
      include('literals'),
      [/(?:\d+(?:ms|[smhdwy]))+\b/, 'Number'],
      ...numbers(),
      [/[a-zA-Z_]\w*(?=\()/, words(WORDS, 'Name.Function', options)],
      [name, words(WORDS, 'Name.Variable', options)],
      [/\{/, 'Punctuation', push('matchers')],
      [/[-+*/%^=!<>@]/, 'Operator'],
      [/[()[\]},:]/, 'Punctuation'],
      ...illegal,
    ],
    literals: [
      whitespace,
      hashComment,
      [quoted('"'), 'String.Double'],
      [quoted("'"), 'String.Single'],
      [/`[^`]*`?/, 'String.Backtick'],
      // Grafana fills these in.
      [/\$(?:\w+|\{[\w:.]+\})/, 'Name.Variable'],
    ],
    labels: [include('literals'), [/[a-zA-Z_][\w.]*/, 'Name.Label'], [/,/, 'Punctuation']],
    matchers: [[/\}/, 'Punctuation', pop], include('labels'), [/[=!]~|!?=/, 'Operator'], otherwise(pop)],
    grouping: [[/\s*(\()/, groups('Punctuation'), replace('labelList')], otherwise(pop)],
    labelList: [include('labels'), otherwise(pop)],
  };
}

export const promql = defineLexer({
  name: 'PromQL',
  aliases: ['promql', 'metricsql'],
  filenames: ['*.promql'],
  mimetypes: ['text/x-promql'],
  analyse: analysePromql,
  states: promqlStates,
});
