import {
  defineLexer,
  groups,
  include,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  type Words,
  words,
} from '@fencelight/core';
import { blockComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal, whitespace } from '../shared/patterns.js';
import { leaveAtMargin } from '../shared/signatures.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { capitalized, constantName } from '../shared/types-first.js';
import { analyseSolidity } from './clues.js';
import { dollarName as name } from './common.js';

const sizes = (prefix: string, step: number): string =>
  Array.from({ length: 32 }, (_, i) => prefix + (i + 1) * step).join(' ');

/** Pygments' stylesheets show the words of a declaration as they do types. */
const vocabulary = (): Words['table'] => ({
  Keyword: `as assembly break catch continue delete do else emit for if import is new pragma return revert throw try
    unchecked using while`,
  'Keyword.Storage': 'contract interface library',
  'Keyword.Type.Storage': 'constructor enum event function mapping modifier struct',
  'Keyword.Type.Modifier': `abstract anonymous calldata constant external immutable indexed internal memory override payable
    private public pure returns storage transient view virtual`,
  'Keyword.Self': 'this',
  'Name.Builtin.Self': 'super',
  'Keyword.Constant': 'false true',
  'Keyword.Type': `address bool byte bytes fixed int string ufixed uint ${sizes('int', 8)} ${sizes('uint', 8)} ${sizes('bytes', 1)}`,
  'Name.Builtin':
    'abi addmod assert blobhash blockhash ecrecover gasleft keccak256 mulmod require ripemd160 selfdestruct sha256 type',
});

function solidityStates(): States {
  const table = vocabulary();
  const moves = {
    'constructor event function modifier returns': push('function'),
    'contract interface library': push('contract'),
    assembly: push('assembly'),
    pragma: push('pragma'),
  };
  const word = (fallback: TokenType) => words(table, fallback, { moves });
  const yul = (fallback: TokenType) =>
    words(
      {
        Keyword: 'break case continue default for function if leave let return revert switch',
        'Keyword.Constant': 'false true',
      },
      fallback,
    );
  const comments: Rule[] = [[/\/\/\//, 'Comment.Single', push('natspec')], slashComment, blockComment];
  const string = (quote: RegExp, type: TokenType): Rule[] => stringBody(quote, type, { inside: [backslashEscape] });
  return {
    root: [
      [/(?<=\d) (wei|gwei|ether|seconds|minutes|hours|days|weeks)\b/, groups('Keyword.Type.Unit')],
      whitespace,
      ...comments,
      [/(?:hex|unicode)?"/, 'String.Double', push('double')],
      [/(?:hex|unicode)?'/, 'String.Single', push('single')],
      ...numbers({ trailingDot: false }),
      [/(?:block|msg|tx)\.[a-z]+\b/, 'Keyword'],
      [/from(?= ["'])|global(?=;)|layout at\b/, 'Keyword'],
      [/error(?= \w+\()|(?<!\.)(?:fallback|receive)(?= ?\()/, 'Keyword.Type.Storage', push('function')],
      [re`(?<=\.)${name}(?=\(|\{\w)`, 'Name.Function'],
      [re`(?<=\.)${name}`, 'Name.Property'],
      [re`${name}(?=\()`, word('Name.Function')],
      [constantName, 'Name.Constant'],
      [capitalized, 'Name.Class'],
      [re`${name}(?= = |;)`, word('Name.Variable')],
      [name, word('Name')],
      [/=>/, 'Operator.Arrow'],
      [/[-+*/%&|^~<>=!?:]/, 'Operator'],
      [/[()[\]{},;.]/, 'Punctuation'],
      ...illegal,
    ],
    natspec: [[/@[a-z][\w:-]*/, 'Comment.Single.Tag'], [/[^@\n]+|@/, 'Comment.Single'], otherwise(pop)],
    double: string(/"/, 'String.Double'),
    single: string(/'/, 'String.Single'),
    pragma: [blanks, [/\d[\d.x*]*/, 'Number'], [/[a-z]\w*/, 'Keyword'], [/[-^~<>=|]/, 'Operator'], otherwise(pop)],
    contract: [blanks, [name, 'Name.Entity.Declared', pop], otherwise(pop)],
    function: [blanks, [name, 'Name.Function'], [/\(/, 'Punctuation', replace('parameters')], otherwise(pop)],
    parameters: [
      [/\)/, 'Punctuation', pop],
      [/\(/, 'Punctuation', push('parameters')],
      [/(?=[;{}])/, 'Text', pop],
      leaveAtMargin,
      [re`(?<= )(?=[a-z_$])${name}(?=[,)\n])`, words(table, 'Name.Variable.Parameter')],
      include('root'),
    ],
    assembly: [
      blanks,
      [/"[\w-]*"/, 'String.Double'],
      [/[()]/, 'Punctuation'],
      [/\{/, 'Punctuation', replace('yul')],
      otherwise(pop),
    ],
    yul: [
      [/\{/, 'Punctuation', push('yul')],
      [/\}/, 'Punctuation', pop],
      [/hex(?=["'])/, 'String.Affix'],
      [re`${name}(?=\()`, yul('Name.Function')],
      [name, yul('Name')],
      include('root'),
    ],
  };
}

export const solidity = defineLexer({
  name: 'Solidity',
  aliases: ['solidity', 'sol'],
  filenames: ['*.sol'],
  mimetypes: ['text/x-solidity'],
  analyse: analyseSolidity,
  states: solidityStates,
});
