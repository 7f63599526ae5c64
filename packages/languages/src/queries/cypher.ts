import { defineLexer, groups, include, otherwise, pop, push, re, type States, words } from '@fencelight/core';
import { blockComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { identifier, illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseCypher } from './clues.js';

const OPERATORS = 'and contains ends in is not or starts xor';
/** These stay keywords before a bracket, as in `MATCH(n)`. */
const CLAUSES =
  'as by call case create delete else for foreach insert match merge on return set then unwind when where with';
const WORDS = {
  Keyword: `${CLAUSES} all alter any asc ascending assert constraint constraints csv database databases deny desc
    descending detach distinct drop each end exists explain fieldterminator filter finish from fulltext grant headers if
    index indexes let limit load next nodetach of offset optional options order profile remove require revoke rows
    shortest show skip to transactions union unique use using yield`,
  'Operator.Word': OPERATORS,
  'Keyword.Constant': 'false null true',
};

function cypherStates(): States {
  const name = re`${identifier}|\x60[^\x60\n]*\x60`;
  const anyCase = { ignoreCase: true };
  const string = (quote: RegExp, type: 'String.Double' | 'String.Single') =>
    stringBody(quote, type, { inside: [backslashEscape], multiline: true });
  return {
    root: [
      // The shell's and the browser's own commands.
      [/^:[a-z]+\b/, 'Keyword.Pseudo'],
      include('expression'),
    ],
    map: [
      [/\}/, 'Punctuation', pop],
      [re`(${name}) *(:)`, groups('Name.Attribute', 'Punctuation')],
      include('expression'),
    ],
    // After a colon in a pattern: `:Person&!Actor`, `:LIKES|KNOWS`.
    labels: [[name, 'Name.Class'], [/[|&!%]/, 'Operator'], otherwise(pop)],
    expression: [
      whitespace,
      slashComment,
      blockComment,
      [/"/, 'String.Double', push('double')],
      [/(?<!\w)'/, 'String.Single', push('single')],
      ...numbers({ trailingDot: false }),
      [re`\$(?:${name}|\d+|(?=\())`, 'Name.Variable'],
      [
        re`${identifier}(?:\.${identifier})*(?=\()`,
        words({ Keyword: CLAUSES, 'Operator.Word': OPERATORS }, 'Name.Function', anyCase),
      ],
      [re`(\.)(${name})`, groups('Punctuation', 'Name.Property')],
      [name, words(WORDS, 'Name', anyCase)],
      // Braces that start so hold a query, not a map.
      [
        /\{(?=\s*(?:\(|(?:match|with|return|unwind|optional|use|create|merge|call)\s))/,
        'Punctuation',
        push('subquery'),
      ],
      [/\{/, 'Punctuation', push('map')],
      [/::|\.\.|[-+*/%^=<>!~|&]/, 'Operator'],
      [/: ?/, 'Punctuation', push('labels')],
      [/[()[\]},;.]/, 'Punctuation'],
      ...illegal,
    ],
    subquery: [[/\}/, 'Punctuation', pop], include('expression')],
    double: string(/"/, 'String.Double'),
    single: string(/'/, 'String.Single'),
  };
}

export const cypher = defineLexer({
  name: 'Cypher',
  aliases: ['cypher', 'opencypher', 'neo4j'],
  filenames: ['*.cyp', '*.cypher'],
  mimetypes: ['application/x-cypher-query'],
  ignoreCase: true,
  analyse: analyseCypher,
  states: cypherStates,
});
