import {
  closing,
  defineLexer,
  include,
  oneOf,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  remember,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';
import { hashbang } from '../shared/comments.js';
import { blanks, drawing, stray, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseNushell } from './clues.js';

const KEYWORDS =
  'break catch continue else export-env for hide if loop match module overlay return source try use while';
const BUILTINS = `all ansi any append cd char columns compact complete cp date default describe do drop each echo enumerate error
  filter find first flatten format from get glob group-by help http input insert into is-empty is-not-empty items last
  length lines ls math merge mkdir mv open par-each parse path prepend print ps random reduce reject rename reverse rm
  save select seq skip sleep sort sort-by split str sys table take to transpose uniq update upsert url values where which
  with-env wrap zip`;
/** The second word of each of these is part of its name. */
const FAMILIES = 'date error format from http into math path random split str to url';
const WORD_OPERATORS = `and bit-and bit-or bit-shl bit-shr bit-xor ends-with has in like mod not not-has not-in not-like or
  starts-with xor`;
const TYPES =
  'any binary bool cell-path closure datetime duration filesize float glob int list nothing number path range record string table';
const UNITS = /ns|[uµm]s|sec|min|hr|day|wk|[bB]|[kKmMgGtTpPeE]i?[bB]/;

/** `root` is the start of a pipeline's element, and `arguments` is the rest of it. */
function nushellStates(): States {
  const wordEnd = /(?![^\s|;,:()[\]{}.])/;
  const word = /[^\s|;,()[\]{}"'`$][^\s|;,()[\]{}"'`]*/;
  const name = /[a-zA-Z_][\w-]*/;
  const values = { 'Keyword.Constant': 'true false null', 'Operator.Word': WORD_OPERATORS };
  const command = words(
    {
      ...values,
      Keyword: KEYWORDS,
      'Keyword.Declaration': 'alias const def export extern let mut',
      'Name.Builtin': BUILTINS,
    },
    'Name.Function.Command',
    {
      moves: {
        'else export not': push('prefixed'),
        'def extern': push('definition'),
        'const for let mut': push('arguments', 'binding'),
        [FAMILIES]: push('arguments', 'subcommand'),
      },
    },
  );
  const comment: Rule = [/(?<![^\s;|([{])#.*/, 'Comment.Single'];
  const option: Rule = [/(?<![^\s[(,])--?[a-zA-Z][\w-]*/, 'Name.Option'];
  const key: Rule = [re`${name}(?=:\s)`, 'Name.Property'];
  const interpolated = (quote: RegExp, type: TokenType, escapes: Rule[]) =>
    stringBody(quote, type, {
      inside: [...escapes, [/\(/, 'String.Interpol', push('interpolation')]],
      multiline: true,
    });
  return {
    root: [
      hashbang,
      whitespace,
      comment,
      [/^>(?= )/, 'Generic.Prompt'],
      [/(?=r#)/, 'Text', push('arguments')],
      [key[0], key[1], push('arguments')],
      [/\^?[a-zA-Z_][\w.-]*/, command, push('arguments')],
      otherwise(push('arguments')),
    ],
    prefixed: [otherwise(pop)],
    arguments: [
      [/\n/, 'Text.Whitespace', pop],
      [/\{ *\|/, 'Punctuation', replace('closureParameters')],
      [/[;({]/, 'Punctuation', pop],
      [/\||=>?(?=\s)/, 'Operator', pop],
      include('values'),
    ],
    values: [
      blanks,
      comment,
      drawing,
      [/r(#+)'/, 'String.Other', remember('raw', 1)],
      [/\$"/, 'String.Double', push('interpolatedDouble')],
      [/\$'/, 'String.Single', push('interpolatedSingle')],
      [/"/, 'String.Double', push('string')],
      apostrophe,
      [/'[^']*'?/, 'String.Single'],
      [/`[^`\n]*`?/, 'String.Backtick'],
      [/\$\w+/, 'Name.Variable'],
      [/\.\.[.<=]?(?![/\s])/, 'Operator'],
      [/(?<=[\w)\]?])\.[\w-]+\??/, 'Name.Property'],
      option,
      [/\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-][\d:]+)?)?/, 'Literal.Date'],
      [/0x[\da-fA-F_]+|0o[0-7_]+|0b[01_]+|0[xob]\[[\da-fA-F\s,]*\]/, 'Number'],
      [re`-?\d[\d_]*\.\d+(?:e[+-]?\d+)?${UNITS}?(?![^\s|;,)\]}])`, 'Number.Float'],
      [re`-?\d[\d_]*(?:${UNITS}?(?![^\s|;,)\]}])|(?=\.\.))`, 'Number.Integer'],
      [/\[/, 'Punctuation', push('list')],
      [/[(){}\],:;]/, 'Punctuation'],
      [re`${oneOf('+ - * / // ** ++ == != < <= > >= =~ !~ = += -= *= /= ++= => ->')}(?=\s)|\|`, 'Operator'],
      key,
      [word, words({ ...values, Keyword: 'catch else if' }, 'Text')],
      stray,
    ],
    // Its items are no commands, even at the start of a line.
    list: [[/\]/, 'Punctuation', pop], [/^(?=[a-z])/, 'Text', pop], [/\n/, 'Text.Whitespace'], include('values')],
    subcommand: [blanks, [re`${name}${wordEnd}`, 'Name.Builtin', pop], otherwise(pop)],
    binding: [blanks, [/\$?\w+/, 'Name.Variable', replace('afterBinding')], otherwise(pop)],
    afterBinding: [blanks, [/in\b/, 'Keyword', pop], [/:/, 'Punctuation', replace('type')], otherwise(pop)],
    type: [
      blanks,
      [name, words({ 'Keyword.Type': TYPES }, 'Name')],
      [/</, 'Punctuation', push('typeArguments')],
      otherwise(pop),
    ],
    typeArguments: [[/>/, 'Punctuation', pop], [/[,:]/, 'Punctuation'], include('type')],
    definition: [
      blanks,
      option,
      [/[\w-]+|"[^"\n]*"|'[^'\n]*'/, 'Name.Function'],
      [/\[/, 'Punctuation', replace('parameters')],
      otherwise(pop),
    ],
    parameters: [
      [/\]:/, 'Punctuation', replace('pipelineTypes')],
      [/\]/, 'Punctuation', pop],
      [/(?=\{)/, 'Text', pop],
      whitespace,
      [/:/, 'Punctuation', push('typeOfParameter')],
      [name, words(values, 'Name.Variable.Parameter')],
      [/\?|\.\.\./, 'Operator'],
      include('values'),
    ],
    typeOfParameter: [blanks, [name, 'Keyword.Type', replace('afterType')], otherwise(pop)],
    afterType: [[/</, 'Punctuation', replace('typeArguments')], otherwise(pop)],
    pipelineTypes: [[/->/, 'Operator'], [/[[\],]/, 'Punctuation'], include('type')],
    closureParameters: [
      blanks,
      [/\|/, 'Punctuation', pop],
      [/:/, 'Punctuation', push('typeOfParameter')],
      [/,/, 'Punctuation'],
      [/\$?\w+/, 'Name.Variable.Parameter'],
      otherwise(pop),
    ],
    string: stringBody(/"/, 'String.Double', { inside: [backslashEscape], multiline: true }),
    raw: [
      [closing(/'(#+)/, 1), 'String.Other', pop],
      [/[^']+|'/, 'String.Other'],
    ],
    interpolatedDouble: interpolated(/"/, 'String.Double', [backslashEscape]),
    interpolatedSingle: interpolated(/'/, 'String.Single', []),
    interpolation: [
      [/\)/, 'String.Interpol', pop],
      [/\(/, 'String.Interpol', push('interpolation')],
      [/(?=\n)/, 'Text', pop],
      include('values'),
    ],
  };
}

export const nushell = defineLexer({
  name: 'Nushell',
  aliases: ['nushell', 'nu'],
  filenames: ['*.nu', '*.nuon'],
  mimetypes: ['application/x-nuscript'],
  analyse: analyseNushell,
  states: nushellStates,
});
