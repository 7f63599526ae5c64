import {
  defineLexer,
  groups,
  oneOf,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  type Words,
  words,
} from '@fencelight/core';
import { hashbang, nestedComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { illegal, letter, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { capitalized, lambdaParameters, typesFirst } from '../shared/types-first.js';
import { analyseDart } from './clues.js';
import {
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
    return switch throw try while`,
  'Keyword.Self': 'super this',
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
  const declarations = typesFirst({
    name,
    vocabulary: WORDS,
    punctuation: '( ) [ ] , .',
    comments: nestingComments,
    typeName: capitalized,
    beforeName: re`\??[ \t]+[${letter}$]`,
    qualifier: '.',
    generic: true,
    prefixes: 'await const new throw',
    infixes: 'as in is',
    headers: 'for if switch while',
    beforeParameter: [
      // Named and optional parameters. A literal's bracket does no harm.
      [/[{[](?=\s*(?:required |this\.|super\.|[\w<>]+\?? \w))/, 'Punctuation'],
      [/(?:covariant|final|required)(?= \w)/, 'Keyword.Declaration'],
      [
        re`(this|super)(\.)(${name})(?=[,})]| =)`,
        groups('Keyword.Self', 'Punctuation', 'Name.Property'),
        replace('parameter'),
      ],
    ],
  });
  return {
    ...declarations.states,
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
      lambdaParameters(/=>|\{|async\b/),
      ...declarations.parentheses,
      ...declarations.types,
      [capitalized, word('Name.Class')],
      [re`${name}(?=\()`, word('Name.Function')],
      declarations.genericCall(name, 'Name.Function'),
      [re`(?<=\.)${name}`, word('Name.Property')],
      [re`${name}(?=:)`, word('Name.Label')],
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
