import {
  defineLexer,
  groups,
  push,
  type Rule,
  re,
  type States,
  type TokenType,
  type Words,
  words,
} from '@fencelight/core';
import { hashbang } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { identifier, illegal, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { capitalized, constantName, keywords, typesFirst } from '../shared/types-first.js';
import { analyseGroovy } from './clues.js';
import {
  beforeWord,
  dotted,
  indentation,
  dollarName as name,
  templateStates,
  templates,
  typeDeclaration,
} from './common.js';
import {
  dialectStates,
  JAVA_DIALECT,
  JAVA_WORDS,
  javaComments,
  javaEscape,
  javaImports,
  javaMembers,
} from './java-parts.js';

function groovyStates(): States {
  const vocabulary = {
    ...JAVA_WORDS,
    Keyword: `${JAVA_WORDS.Keyword} as in`,
    'Keyword.Type': `${JAVA_WORDS['Keyword.Type']} def`,
  };
  const word = (fallback: TokenType): Words => words(vocabulary, fallback);
  const { parentheses, types, states } = typesFirst({
    ...JAVA_DIALECT,
    vocabulary,
    punctuation: '',
    infixes: 'as in instanceof',
  });
  const fields = templates(1, dotted(identifier));
  const slash = /\/(?![/*])/;
  // A slash opens a string only where an operand is due. Anywhere else it divides.
  const slashyStrings: Rule[] = [
    [/\$\//, 'String', push('dollarSlashy')],
    [re`([=~(,:[{?+!&|]|->|<<)[ \t]*(${slash})`, groups('Operator', 'String.Regex'), push('slashy')],
    [re`(assert|case|in|return)[ \t]+(${slash})`, groups('Keyword', 'String.Regex'), push('slashy')],
  ];
  return {
    root: [
      hashbang,
      [re`${indentation}(\/)(?=[^\s/*].*\/)`, groups('String.Regex'), push('slashy')],
      whitespace,
      ...javaComments,
      [/"""/, 'String.Double', push('tripleDouble')],
      [/'''/, 'String.Single', push('tripleSingle')],
      [/"/, 'String.Double', push('double')],
      [/'/, 'String.Single', push('single')],
      [/\+\+/, 'Operator'],
      ...slashyStrings,
      ...numbers({ integerSuffix: /[lLiIgG]/, floatSuffix: /[fFdDgG]/, trailingDot: false, zeroOctal: true }),
      [re`(\.\.)(${name})`, groups('Operator', word('Name'))],
      ...types,
      ...javaMembers(),
      javaImports(),
      typeDeclaration(/class|@?interface|enum|trait/, name),
      [keywords('new'), 'Keyword', push('type')],
      [re`@${dotted(name)}`, 'Name.Decorator'],
      [re`(record)[ \t]+(${name})(?=[(<])`, groups('Keyword.Declaration', 'Name.Class')],
      [re`(?:(?:non-)?sealed|permits|var)${beforeWord}`, 'Keyword.Declaration'],
      [/yield(?=[ \t]+[\w"'(])/, 'Keyword'],
      [/default(?=:)/, 'Keyword'],
      [re`${name}(?=:[^:])`, words({ 'Keyword.Constant': JAVA_WORDS['Keyword.Constant'] }, 'Name.Label')],
      ...parentheses,
      [/[a-z_]\w*(?=(?:, ?\w+){0,3} ?->)/, word('Name.Parameter')],
      // A call needs no parentheses before a string or a closure.
      [re`${name}(?=\()`, word('Name.Function')],
      [/[a-z]\w*(?= +["'{])/, word('Name.Function')],
      [constantName, 'Name'],
      [capitalized, 'Name.Class'],
      [name, word('Name')],
      [/[-+*/%&|^~<>=!?:.,;()[\]{}]/, 'Operator'],
      ...illegal,
    ],
    ...states,
    ...dialectStates('Operator'),
    single: stringBody(/'/, 'String.Single', { inside: [javaEscape] }),
    double: stringBody(/"/, 'String.Double', { inside: [javaEscape, ...fields] }),
    tripleSingle: stringBody(/'''/, 'String.Single', { inside: [javaEscape], multiline: true }),
    tripleDouble: stringBody(/"""/, 'String.Double', { inside: [javaEscape, ...fields], multiline: true }),
    slashy: stringBody(/\//, 'String.Regex', { inside: [[/\\\//, 'String.Escape'], ...fields], multiline: true }),
    dollarSlashy: stringBody(/\/\$/, 'String', { inside: [[/\$[$/]/, 'String.Escape'], ...fields], multiline: true }),
    ...templateStates('Operator'),
  };
}

export const groovy = defineLexer({
  name: 'Groovy',
  aliases: ['groovy', 'gradle', 'jenkinsfile', 'gvy'],
  filenames: ['*.groovy', '*.gradle', '*.gvy', 'Jenkinsfile', '*.jenkinsfile'],
  mimetypes: ['text/x-groovy'],
  analyse: analyseGroovy,
  states: groovyStates,
});
