import {
  defineLexer,
  groups,
  include,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  type States,
  type TokenType,
  type Words,
  words,
} from '@fencelight/core';
import { hashbang, nestedComment } from '../shared/comments.js';
import { docComment, nestingDocCommentStates } from '../shared/doc-comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, letterOrDigit, whitespace } from '../shared/patterns.js';
import { annotated, lambdaParameters, lambdaStart, leaveAtMargin, nestedState } from '../shared/signatures.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseScala } from './clues.js';
import {
  beforeWord,
  character,
  dollarName,
  dotted,
  indentation,
  nestingComments,
  templateStates,
  templates,
} from './common.js';

const WORDS = {
  Keyword: `case catch do else export extends finally for forSome if import macro match new package return then throw try
    while with yield`,
  'Keyword.Storage': 'class def enum given object trait type',
  'Keyword.Modifier': 'abstract final implicit lazy override private protected sealed',
  'Keyword.Declaration': 'val var',
  'Keyword.Constant': 'true false null',
  'Name.Builtin.Pseudo': 'this super',
} satisfies Words['table'];

function scalaStates(): States {
  const word = (fallback: TokenType): Words => words(WORDS, fallback);
  // A comment may start in the middle of a run of symbols.
  const operator = re`(?:[-+*%&|^~<>=!?:#@\\\p{Sm}\p{So}]|\/(?![/*]))+`;
  // As in `unary_!` and `size_=`.
  const name = re`${dollarName}(?:(?<=_)[-+!~=?]+)?|\x60[^\x60\n]+\x60`;
  const typeName = re`\p{Lu}[${letterOrDigit}$]*`;
  const fields: Rule[] = [[/\$[$"]/, 'String.Escape'], ...templates()];
  return {
    root: [
      hashbang,
      [re`${indentation}(end)[ \t]+(${name})(?=[ \t]*(?:$|\/\/))`, groups('Keyword', word('Name'))],
      lambdaStart('({', /=>/),
      whitespace,
      docComment,
      ...nestingComments,
      [/"""/, 'String', push('triple')],
      [/"/, 'String', push('string')],
      // Any name but a keyword makes an interpolator of itself.
      [/(?:case|else|return|then|yield)(?=")/, 'Keyword'],
      [re`(${identifier})(""")`, groups('String.Affix', 'String'), push('interpolatedTriple')],
      [/(raw)(")/, groups('String.Affix', 'String'), push('raw')],
      [re`(${identifier})(")`, groups('String.Affix', 'String'), push('interpolated')],
      character,
      [re`'${identifier}`, 'String.Symbol'],
      ...numbers({ integerSuffix: /[lL]/, floatSuffix: /[fFdD]/, trailingDot: false }),
      [re`(def)[ \t]+(${name}|${operator})`, groups('Keyword.Storage', 'Name.Function'), push('clauses')],
      [re`(class|trait|enum)[ \t]+(${name})`, groups('Keyword.Storage', 'Name.Class'), push('clauses')],
      [re`((?:package[ \t]+)?object|(?<!\.)type)[ \t]+(${name})`, groups('Keyword.Storage', 'Name.Class')],
      [re`(package)[ \t]+(${dotted(name)})`, groups('Keyword', 'Name.Namespace')],
      [/(?:import|export)(?=[ \t])/, 'Keyword', push('path')],
      [re`@${dotted(identifier)}`, 'Name.Decorator'],
      // The soft keywords of Scala 3 are names anywhere else.
      [
        /(?:inline|infix|opaque|open|transparent)(?=[ \t]+(?:(?:class|def|given|if|inline|trait|type|val)\b|\w+:))/,
        'Keyword',
      ],
      [re`(?<!\.)(?:derives|using)${beforeWord}`, 'Keyword'],
      [/(?<!\.)extension(?= +[([])/, 'Keyword', push('clauses')],
      [/(?<= )as(?= +\w)/, 'Keyword'],
      [typeName, 'Name.Class'],
      [re`${name}(?=\()`, word('Name.Function')],
      [/_(?![\w$])/, 'Name'],
      [re`${name}(?=\[)`, word('Name.Function')],
      [/(?<=\.)[a-z]\w*(?= ?\{)/, word('Name.Function')],
      // A lambda's, or a typed pattern's.
      [/(?<!\.)[a-z]\w*(?=: [A-Z][\w.[\]]*[,)])/, word('Name.Parameter')],
      [re`(?<=\.)${name}`, word('Name.Property')],
      [name, word('Name')],
      // The tags of Scala 2's XML literals.
      [/(?<![^\s({>])<[a-zA-Z][\w:-]*(?:\/?>)?|<\/[\w:-]+>/, 'Name.Tag'],
      [/[()[\]{};,.']|:(?![-+*:=<>\\|])/, 'Punctuation'],
      [operator, 'Operator'],
      ...illegal,
    ],
    // A definition may have several lists of parameters.
    clauses: [blanks, [/[([]/, 'Punctuation', push('parameters')], otherwise(pop)],
    parameters: [leaveAtMargin, [typeName, 'Name.Class'], [annotated(name), word('Name.Parameter')], include('nested')],
    ...nestedState(),
    lambda: lambdaParameters(word('Name.Parameter')),
    path: [
      blanks,
      [typeName, 'Name.Class'],
      [name, words({ Keyword: 'as given', Name: '_' }, 'Name.Namespace')],
      [/[.,]/, 'Punctuation'],
      otherwise(pop),
    ],
    string: stringBody(/"/, 'String', { inside: [backslashEscape] }),
    triple: stringBody(/"{3,}/, 'String', { multiline: true }),
    raw: stringBody(/"/, 'String', { inside: [[/\\[\\"]/, 'String'], ...fields] }),
    interpolated: stringBody(/"/, 'String', { inside: [[/\\(?=\$)/, 'String'], backslashEscape, ...fields] }),
    interpolatedTriple: stringBody(/"{3,}/, 'String', {
      inside: [[/\$\$/, 'String.Escape'], ...templates()],
      multiline: true,
    }),
    comment: nestedComment('comment', /\/\*/, /\*\//),
    ...nestingDocCommentStates(),
    ...templateStates(),
  };
}

export const scala = defineLexer({
  name: 'Scala',
  aliases: ['scala', 'scala3', 'sbt'],
  filenames: ['*.scala', '*.sbt'],
  mimetypes: ['text/x-scala'],
  analyse: analyseScala,
  states: scalaStates,
});
