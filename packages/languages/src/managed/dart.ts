import {
  defineLexer,
  groups,
  oneOf,
  push,
  type Rule,
  re,
  type States,
  type TokenType,
  type Words,
  words,
} from '@fencelight/core';
import { hashbang, nestedComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { illegal, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseDart } from './clues.js';
import {
  beforeGenericCall,
  beforeWord,
  dotted,
  dollarName as name,
  nestingComments,
  templateStates,
  templates,
  typeDeclaration,
} from './common.js';

const WORDS = {
  Keyword: `as assert break case catch const continue default do else finally for if in is new rethrow
    return super switch this throw try while`,
  'Keyword.Declaration': `abstract async await class covariant enum extends external final implements static typedef var
    with yield`,
  'Keyword.Type': 'bool double dynamic Function int Never Null num Object String void',
  'Keyword.Constant': 'true false null',
} satisfies Words['table'];

const QUOTES: [quote: string, type: TokenType][] = [
  ['"""', 'String.Double'],
  ["'''", 'String.Single'],
  ['"', 'String.Double'],
  ["'", 'String.Single'],
];

function strings(): { openers: Rule[]; states: States } {
  const openers: Rule[] = [];
  const states: States = {};
  for (const [quote, type] of QUOTES) {
    const multiline = quote.length === 3;
    openers.push([re`r${quote}`, type, push(`r${quote}`)], [oneOf(quote), type, push(quote)]);
    states[`r${quote}`] = stringBody(oneOf(quote), type, { multiline });
    states[quote] = stringBody(oneOf(quote), type, { inside: [backslashEscape, ...templates()], multiline });
  }
  return { openers, states };
}

function dartStates(): States {
  const { openers, states } = strings();
  const word = (fallback: TokenType): Words => words(WORDS, fallback);
  return {
    root: [
      hashbang,
      whitespace,
      ...nestingComments,
      ...openers,
      ...numbers({ trailingDot: false }),
      // Built-in identifiers and soft keywords are names anywhere else.
      [re`(?<!\.)(?:deferred|hide|of|on|show|when)(?=[ \t]+[\w$'"(!])`, 'Keyword'],
      [/(?<= )(?:hide|show)$|(?:import|export)(?=\s+r?['"])/, 'Keyword'],
      [/(?:library|part)(?=[ \t]+(?:of\b|['"]|[\w.]+;)|(?<=y);)/, 'Keyword'],
      [re`(get|set)[ \t]+(${name})(?=[ \t]*(?:[({;]|=>|async|sync))`, groups('Keyword.Declaration', 'Name.Function')],
      [re`(?:base|factory|interface|late|required|sealed)(?=[ \t]+(?:as|in|is)\b)`, 'Name'],
      [re`(?:base|factory|interface|late|required|sealed)${beforeWord}`, 'Keyword.Declaration'],
      [
        /(?:extension(?: +type)?|mixin)(?= +(?:on|class|const)\b)|operator(?= ?[-+*/%~<>=&|^[]+ ?\(|\s*\[\]=?\()|sync(?=\*)/,
        'Keyword.Declaration',
      ],
      typeDeclaration(/class|enum|mixin|extension(?: +type)?/, /[A-Z_$][\w$]*/),
      [re`@${dotted(name)}`, 'Name.Decorator'],
      [re`#${dotted(name)}`, 'String.Symbol'],
      [re`${name}(?=\()`, word('Name.Function')],
      [re`${name}${beforeGenericCall}`, word('Name.Function')],
      [re`(?<!\.)${name}(?=:)`, word('Name.Label')],
      [name, word('Name')],
      [/[-+*/%&|^~<>=!?:]/, 'Operator'],
      [/[()[\]{};,.]/, 'Punctuation'],
      ...illegal,
    ],
    comment: nestedComment('comment', /\/\*/, /\*\//),
    ...states,
    ...templateStates(),
  };
}

export const dart = defineLexer({
  name: 'Dart',
  aliases: ['dart'],
  filenames: ['*.dart'],
  mimetypes: ['text/x-dart'],
  analyse: analyseDart,
  states: dartStates,
});
