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
import { numbers } from '../shared/numbers.js';
import { blanks, illegal, whitespace } from '../shared/patterns.js';
import { printfField, stringBody } from '../shared/strings.js';
import { capitalized, constantName, keywords, lambdaParameters, typesFirst } from '../shared/types-first.js';
import { analyseJava } from './clues.js';
import { beforeWord, character, dotted, dollarName as name } from './common.js';
import {
  dialectStates,
  JAVA_DIALECT,
  JAVA_WORDS,
  javaComments,
  javaEscape,
  javaImports,
  javaMembers,
} from './java-parts.js';

const VALUE_TYPES = 'boolean byte char double float int long short';

/** In a qualified type, the parts of the package are members, as they are in an expression. */
const subpackage = (type: TokenType): Rule => [/(?<=\.)[a-z]\w*(?=\.)/, type];

function javaStates(): States {
  const word = (fallback: TokenType): Words => words(JAVA_WORDS, fallback);
  const { parentheses, types, states } = typesFirst({
    ...JAVA_DIALECT,
    vocabulary: { ...JAVA_WORDS, 'Keyword.Type': `${JAVA_WORDS['Keyword.Type']} var` },
    punctuation: '( ) , .',
    infixes: 'instanceof',
    beforeParameter: [
      ...JAVA_DIALECT.beforeParameter,
      [/[a-z]\w*(?=(?:\.[a-z]\w*){1,7}\.[A-Z]\w* [a-z])/, 'Name.Class', push('package')],
    ],
    declared: [[re`${name}(?= ?[=;,:)]|$)`, word('Name.Variable'), pop]],
  });
  return {
    ...states,
    ...dialectStates('Punctuation'),
    root: [
      whitespace,
      ...javaComments,
      [/"""/, 'String', push('textBlock')],
      // Most strings have no escape or field, and need no state.
      [/"[^"\\%\n]*"/, 'String'],
      [/"/, 'String', push('string')],
      character,
      ...numbers({ integerSuffix: /[lL]/, floatSuffix: /[fFdD]/, zeroOctal: true }),
      ...types,
      [re`${capitalized}(?=\.class\b)`, 'Name.Class'],
      [keywords('new'), 'Keyword', push('created')],
      ...javaMembers(),
      javaImports(),
      [re`${keywords('class enum interface')}|@interface\b`, 'Keyword.Declaration', push('typeHeader')],
      [
        re`${keywords(VALUE_TYPES)}|var${beforeWord}`,
        words({ 'Keyword.Declaration': 'var' }, 'Keyword.Type'),
        push('afterType'),
      ],
      [re`@${dotted(name)}`, 'Name.Decorator'],
      // The soft keywords are names anywhere else.
      [re`(record)[ \t]+(${name})(?=[ \t]*[(<])`, groups('Keyword.Declaration', 'Name.Class.Declared')],
      [re`(?:(?:non-)?sealed|permits)${beforeWord}`, 'Keyword.Declaration'],
      [/(?:yield|when)(?=[ \t]+(?:[\w"'(]|[-!~][\w(]))/, 'Keyword'],
      [
        re`((?:open[ \t]+)?module)[ \t]+(${dotted(name)})(?=\s*\{)`,
        groups('Keyword.Declaration', 'Name.Namespace'),
        push('module'),
      ],
      lambdaParameters(/->/),
      ...parentheses,
      [re`(::)(${name})`, groups('Punctuation', word('Name.Function'))],
      [re`${name}(?=\()`, word('Name.Function')],
      [re`${name}(?= \((?:\)|[A-Z][\w.<>]* \w+[,)]))`, word('Name.Function')],
      [re`${name}(?=:\s*(?:for|while|do)\b)`, word('Name.Label')],
      [/[a-z_]\w*(?= ?->)/, word('Name.Parameter')],
      [re`${name}(?=\.)`, word('Name.Object')],
      [constantName, 'Name'],
      [capitalized, 'Name.Class'],
      [name, word('Name')],
      [/<(?=[A-Z](?:>|,| extends))/, 'Operator.Bracket', push('typeArguments')],
      [/->/, 'Operator.Arrow'],
      [/[[\]]/, 'Operator.Bracket'],
      [/[(){};:,.]/, 'Punctuation'],
      [/[-+*/%&|^~<>=!?]/, 'Operator'],
      // An escape may stand for any character of the source.
      [/\\(?=u)/, 'Text'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String', { inside: [javaEscape, printfField] }),
    textBlock: stringBody(/"""/, 'String', { inside: [javaEscape, printfField], multiline: true }),
    typeHeader: [blanks, [name, 'Name.Class.Declared', replace('bases')], otherwise(pop)],
    bases: [
      whitespace,
      [/</, 'Operator.Bracket', push('typeArguments')],
      [keywords('extends implements permits'), 'Keyword.Declaration', push('base')],
      [/,/, 'Punctuation', push('base')],
      otherwise(pop),
    ],
    package: [subpackage('Name.Attribute.Package'), [/\./, 'Punctuation'], otherwise(pop)],
    base: [
      whitespace,
      subpackage('Name.Attribute.Base'),
      [re`${name}(?=\.)`, 'Name.Class.Base'],
      [/\./, 'Punctuation'],
      [name, 'Name.Class.Base', pop],
      otherwise(pop),
    ],
    created: [
      blanks,
      subpackage('Name.Attribute.Package'),
      [re`${name}(?=\.)`, 'Name.Class'],
      [/\./, 'Punctuation'],
      [re`${name}(?=\()`, 'Name.Class.Call', pop],
      otherwise(replace('type')),
    ],
    module: [
      [/\}/, 'Punctuation', pop],
      [
        dotted(name),
        words({ Keyword: 'exports opens provides requires static to transitive uses with' }, 'Name.Namespace'),
      ],
      include('root'),
    ],
  };
}

export const java = defineLexer({
  name: 'Java',
  aliases: ['java'],
  filenames: ['*.java'],
  mimetypes: ['text/x-java'],
  analyse: analyseJava,
  states: javaStates,
});
