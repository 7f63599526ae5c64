import {
  defineLexer,
  groups,
  include,
  pop,
  push,
  re,
  type States,
  type TokenType,
  type Words,
  words,
} from '@fencelight/core';
import { blockComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { illegal, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseJava } from './clues.js';
import { beforeWord, character, dotted, dollarName as name, typeDeclaration } from './common.js';
import { JAVA_WORDS, javaEscape, javaImports } from './java-parts.js';

function javaStates(): States {
  const word = (fallback: TokenType): Words => words(JAVA_WORDS, fallback);
  return {
    root: [
      whitespace,
      slashComment,
      blockComment,
      [/"""/, 'String', push('textBlock')],
      // Most strings have no escape, and need no state.
      [/"[^"\\\n]*"/, 'String'],
      [/"/, 'String', push('string')],
      character,
      ...numbers({ integerSuffix: /[lL]/, floatSuffix: /[fFdD]/, zeroOctal: true }),
      [re`(?<=\.)${name}`, words({ Keyword: 'class new super this' }, 'Name.Attribute')],
      javaImports(),
      typeDeclaration(/class|@?interface|enum/, name),
      typeDeclaration(/new/, re`[A-Z][\w$]*(?![\w$.])`, 'Keyword'),
      [re`@${dotted(name)}`, 'Name.Decorator'],
      // The soft keywords are names anywhere else.
      [re`(record)[ \t]+(${name})(?=[ \t]*[(<])`, groups('Keyword.Declaration', 'Name.Class')],
      [re`(?:(?:non-)?sealed|permits|var)${beforeWord}`, 'Keyword.Declaration'],
      [/(?:yield|when)(?=[ \t]+(?:[\w"'(]|[-!~][\w(]))/, 'Keyword'],
      [
        re`((?:open[ \t]+)?module)[ \t]+(${dotted(name)})(?=\s*\{)`,
        groups('Keyword.Declaration', 'Name.Namespace'),
        push('module'),
      ],
      [re`${name}(?=\()`, word('Name.Function')],
      [re`${name}(?= \((?:\)|[A-Z][\w.<>]* \w+[,)]))`, word('Name.Function')],
      [re`${name}(?=:\s*(?:for|while|do)\b)`, word('Name.Label')],
      [name, word('Name')],
      [/[(){};:,.]/, 'Punctuation'],
      [/[-+*/%&|^~<>=!?[\]]/, 'Operator'],
      // An escape may stand for any character of the source.
      [/\\(?=u)/, 'Text'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String', { inside: [javaEscape] }),
    textBlock: stringBody(/"""/, 'String', { inside: [javaEscape], multiline: true }),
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
