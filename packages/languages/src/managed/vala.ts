import {
  defineLexer,
  groups,
  include,
  pop,
  push,
  type Rule,
  re,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { between, blockComment, hashbang, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { identifier, illegal, letter, whitespace } from '../shared/patterns.js';
import { regexParts } from '../shared/regex.js';
import { backslashEscape, printfField, stringBody } from '../shared/strings.js';
import { capitalized, constantName, lambdaParameters, typesFirst } from '../shared/types-first.js';
import { analyseVala } from './clues.js';
import { character, dotted, indentation } from './common.js';

const WORDS = {
  Keyword: `as break case catch construct continue default delete do else ensures finally for foreach if in is lock new
    requires return sizeof switch throw throws try typeof unlock while with yield`,
  'Keyword.Declaration': `abstract async class const delegate dynamic enum errordomain extern inline interface internal out
    override owned params partial private protected public ref sealed signal static struct unowned var virtual volatile weak`,
  'Keyword.Self': 'base this',
  'Keyword.Constant': 'false null true',
  'Keyword.Type': `bool char double float int int8 int16 int32 int64 long short size_t ssize_t string time_t uchar uint uint8
    uint16 uint32 uint64 ulong unichar ushort void`,
};

function valaStates(): States {
  const name = re`@?${identifier}`;
  const word = (fallback: TokenType) => words(WORDS, fallback);
  const comments: Rule[] = [slashComment, blockComment];
  const declarations = typesFirst({
    name,
    vocabulary: WORDS,
    punctuation: '( ) [ ] , .',
    comments,
    typeName: capitalized,
    beforeName: re`(?:\[,*\]|[?*])*[ \t]+[${letter}@]`,
    qualifier: '.',
    generic: true,
    prefixes: 'new throw yield',
    infixes: 'as in is',
    headers: 'for foreach if lock switch while',
  });
  return {
    ...declarations.states,
    root: [
      hashbang,
      [re`${indentation}(\[)([A-Z]\w*)(?= ?[\](,])`, groups('Punctuation', 'Name.Attribute')],
      // A regex stands only where an operand is due.
      [/(?<=[=(,]) *(\/)(?=[^\s*/])/, groups('String.Regex'), push('regex')],
      whitespace,
      ...comments,
      [/#(?:if|elif|else|endif)\b.*/, 'Comment.Preproc'],
      [between(/"""/, /"""/), 'String'],
      [/@"/, 'String', push('template')],
      [/"/, 'String', push('string')],
      character,
      ...numbers({ integerSuffix: /[uUlL]+/, floatSuffix: /[fFdD]/, trailingDot: false, zeroOctal: true }),
      [re`(namespace|using) +(${dotted(identifier)})`, groups('Keyword.Namespace', 'Name.Namespace')],
      [/(?<!\.)[gs]et(?= *[;{]| construct\b)/, 'Keyword'],
      [re`(?<=\.)${name}(?= ?\()`, 'Name.Function'],
      lambdaParameters(/=>/),
      ...declarations.parentheses,
      ...declarations.types,
      [constantName, 'Name.Constant'],
      [capitalized, 'Name.Class'],
      [re`${name}(?= ?\()`, word('Name.Function')],
      [re`(?<=\.)${name}`, 'Name.Property'],
      [name, word('Name')],
      [/=>/, 'Operator.Arrow'],
      [/[-+*/%&|^~<>=!?]/, 'Operator'],
      [/[()[\]{};:,.]/, 'Punctuation'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String', { inside: [backslashEscape, printfField] }),
    template: stringBody(/"/, 'String', {
      inside: [backslashEscape, [/\$\(/, 'String.Interpol', push('field')], [/\$(?:\$|\w+)/, 'String.Interpol']],
    }),
    field: [[/\)/, 'String.Interpol', pop], [/(?=\n)/, 'Text', pop], include('parentheses')],
    regex: stringBody(/\/[imsx]*/, 'String.Regex', { inside: regexParts }),
  };
}

export const vala = defineLexer({
  name: 'Vala',
  aliases: ['vala', 'vapi'],
  filenames: ['*.vala', '*.vapi'],
  mimetypes: ['text/x-vala'],
  analyse: analyseVala,
  states: valaStates,
});
