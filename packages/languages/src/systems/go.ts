import {
  defineLexer,
  groups,
  include,
  otherwise,
  pop,
  popMany,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { blockComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, letter, whitespace, wordEnd } from '../shared/patterns.js';
import { leaveAtMargin, nestedState, typeStates } from '../shared/signatures.js';
import { backslashEscape, quoted, stringBody } from '../shared/strings.js';
import { analyseGo } from './clues.js';

const WORDS = {
  Keyword: 'break case continue default defer else fallthrough for go goto if range return select switch',
  'Keyword.Namespace': 'import package',
  'Keyword.Declaration': 'const func interface struct type var',
  'Keyword.Constant': 'true false nil iota',
  'Keyword.Type': `any bool byte chan comparable complex64 complex128 error float32 float64 int int8 int16 int32 int64
    map rune string uint uint8 uint16 uint32 uint64 uintptr`,
};
/** Often the names of variables too, so they are marked only when called. */
const BUILTINS =
  'append cap clear close complex copy delete imag len make max min new panic print println real recover';

const word = (fallback: TokenType) => words(WORDS, fallback);
const comments = [slashComment, blockComment];
/** Only blank space parts a name from its type. */
const typeAhead = re`[ \t]+[${letter}*[(<.~]`;
/** A bracket that follows no value is no index. */
const arrayType: Rule = [/(?<![\w)\]}"`\P{ASCII}])\[/u, 'Punctuation', push('type', 'length')];
/** The keywords that start a type with brackets of its own. */
const typeLiterals: Rule[] = [
  [re`func${wordEnd}`, 'Keyword.Declaration', push('function')],
  [/(struct)[ \t]*(\{)/, groups('Keyword.Declaration', 'Punctuation'), push('fields')],
  [/(interface)[ \t]*(\{)/, groups('Keyword.Declaration', 'Punctuation'), push('methods')],
];

function types(): States {
  return {
    ...typeStates({
      name: [identifier, word('Name.Class')],
      prefixes: [
        ...typeLiterals,
        [/(map)(\[)/, groups('Keyword.Type', 'Punctuation'), push('types')],
        [re`chan${wordEnd}`, 'Keyword.Type'],
        [re`(${identifier})(\.)(?!\.)`, groups('Name.Namespace', 'Punctuation')],
        [/[*~]|<-|\.\.\./, 'Operator'],
        [/(?<!\w)\[/, 'Punctuation', push('length')],
      ],
      inBrackets: [...comments, [/\|/, 'Operator']],
    }),
    length: [
      [/\]/, 'Punctuation', pop],
      blanks,
      ...numbers({ zeroOctal: true }),
      [identifier, word('Name')],
      [/\.\.\.|[-+*]|<</, 'Operator'],
      [/\./, 'Punctuation'],
      otherwise(popMany(2)),
    ],
    fields: [
      leaveAtMargin,
      [re`${identifier}(?=,)`, 'Name.Property'],
      [re`${identifier}(?=${typeAhead})`, 'Name.Property', push('type')],
      include('embedded'),
    ],
    methods: [leaveAtMargin, [re`${identifier}(?=\()`, word('Name.Function'), push('signature')], include('embedded')],
    embedded: [[re`(?=[${letter}*~])`, 'Text', push('type')], include('nested')],
    typeSwitch: [[re`case${wordEnd}`, 'Keyword', push('cases', 'type')], include('nested')],
    cases: [[/(,)(\s*)/, groups('Punctuation', 'Text.Whitespace'), push('type')], otherwise(pop)],
    // The first argument of `make` and `new`.
    allocation: [[/\(/, 'Punctuation', replace('nested', 'type')]],
  };
}

function functions(): States {
  return {
    function: [[re`[ \t]+(${identifier})`, groups('Name.Function'), replace('signature')], include('signature')],
    signature: [
      blanks,
      [/\[/, 'Punctuation', push('types')],
      [/\(/, 'Punctuation', replace('result', 'parameters')],
      otherwise(pop),
    ],
    // Either all parameters have a name, or none has.
    parameters: [
      leaveAtMargin,
      whitespace,
      ...comments,
      [/[,…]|\.\.\.(?![\w*[])/, 'Punctuation'],
      [re`(?=(?:${identifier},\s*)*(?:chan|func|interface|struct)${wordEnd})`, 'Text', replace('types')],
      [re`(?=${identifier}(?:,\s*${identifier})*${typeAhead})`, 'Text', push('names')],
      otherwise(replace('types')),
    ],
    names: [
      [re`(${identifier})(,)(\s*)`, groups('Name.Parameter', 'Punctuation', 'Text.Whitespace')],
      [identifier, 'Name.Parameter', replace('type')],
    ],
    result: [
      leaveAtMargin,
      blanks,
      // The list before a method's name was its receiver.
      [re`${identifier}(?=\()`, word('Name.Function'), replace('signature')],
      [/\(/, 'Punctuation', replace('parameters')],
      otherwise(replace('type')),
    ],
  };
}

/** The state after a keyword that takes one `spec`, or a group of them in brackets with one on each line. */
function declaration(state: string, spec: Rule[]): States {
  return {
    [state]: [blanks, [/\(/, 'Punctuation', replace(`${state} group`)], otherwise(replace(`${state} spec`))],
    [`${state} group`]: [
      leaveAtMargin,
      [re`(?=[${letter}"])`, 'Text', push('restOfLine', `${state} spec`)],
      include('nested'),
    ],
    [`${state} spec`]: [blanks, ...spec, otherwise(pop)],
  };
}

function declarations(): States {
  const values = (type: TokenType): Rule[] => [
    [re`(${identifier})(,)`, groups(type, 'Punctuation')],
    // A line of a group may go on with the value of the line before.
    [re`(?=${identifier}[.({])`, 'Text', pop],
    [identifier, word(type), replace('type')],
  ];
  return {
    ...declaration('var', values('Name')),
    ...declaration('const', values('Name.Constant')),
    ...declaration('typedef', [[identifier, word('Name.Class'), replace('definition', 'afterType')]]),
    ...declaration('import', [
      [identifier, word('Name')],
      [/\./, 'Punctuation'],
      [/(")([^"\\\n]*)(")/, groups('String.Double', 'String.Double.Path', 'String.Double'), pop],
    ]),
    definition: [blanks, [/=/, 'Operator'], otherwise(replace('type'))],
    restOfLine: [[/(?=[\n)\]}])/, 'Text', pop], blanks, include('nested')],
  };
}

function goStates(): States {
  return {
    root: [
      whitespace,
      ...comments,
      // Most strings have no escape or verb, and are one token.
      [/"[^"\\%\n]*(?=[\\%])/, 'String.Double', push('string')],
      [/"[^"\\%\n]*"?/, 'String.Double'],
      [/`[^`]*`?/, 'String'],
      [quoted("'"), 'String.Char'],
      ...numbers({ integerSuffix: /i/, floatSuffix: /i/, zeroOctal: true }),
      ...typeLiterals,
      [/var(?=[ (])/, 'Keyword.Declaration', push('var')],
      [/const(?=[ (])/, 'Keyword.Declaration', push('const')],
      [/type(?=[ (])/, 'Keyword.Declaration', push('typedef')],
      [/import(?=[ (])/, 'Keyword.Namespace', push('import')],
      [re`(package)[ \t]+(${identifier})`, groups('Keyword.Namespace', 'Name.Namespace')],
      [/(map)(\[)/, groups('Keyword.Type', 'Punctuation'), push('type', 'types')],
      [/chan(?=[ <])/, 'Keyword.Type', push('type')],
      // The type of a literal touches its brace, which a block's never does.
      [re`(${identifier})(\.)(${identifier})(?=\{)`, groups('Name.Namespace', 'Punctuation', 'Name.Class')],
      [re`${identifier}(?=\{)`, word('Name.Class')],
      [/[A-Z]\w*(?=\[[\w.*, ]+\]\{)/, 'Name.Class', push('afterType')],
      [re`(?<=\.)${identifier}(?=\()`, 'Name.Function'],
      [re`(?<=\.)${identifier}`, 'Name.Property'],
      [/(?:make|new)(?=\()/, 'Name.Builtin', push('allocation')],
      [re`${identifier}(?=\()`, words({ ...WORDS, 'Name.Builtin': BUILTINS }, 'Name.Function')],
      [re`${identifier}(?=: +[^ /])`, word('Name.Property')],
      [identifier, word('Name')],
      [
        /(\.\()(type)(\))[ \t]*(\{)/,
        groups('Punctuation', 'Keyword.Declaration', 'Punctuation', 'Punctuation'),
        push('typeSwitch'),
      ],
      [/\.\(/, 'Punctuation', push('types')],
      arrayType,
      [/\.\.\.(?=\w)/, 'Operator', push('type')],
      [/:=|\.\.\.|[-+*/%&|^~!<>=]/, 'Operator'],
      [/[()[\]{},;.:]/, 'Punctuation'],
      ...illegal,
    ],
    string: stringBody(/"/, 'String.Double', {
      inside: [
        backslashEscape,
        [/%(?:%|[-+#]*(?:\[\d+\])?[\d*]*(?:\.[\d*]*)?[b-gopqstvwxEFGOTUX])/, 'String.Interpol'],
      ],
    }),
    ...nestedState([arrayType]),
    ...types(),
    ...functions(),
    ...declarations(),
  };
}

export const go = defineLexer({
  name: 'Go',
  aliases: ['go', 'golang'],
  filenames: ['*.go'],
  mimetypes: ['text/x-gosrc'],
  analyse: analyseGo,
  states: goStates,
});
