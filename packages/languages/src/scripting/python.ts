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
  words,
} from '@fencelight/core';
import { hashbang, hashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, stray, wordEnd } from '../shared/patterns.js';
import { analysePython } from './clues.js';
import { known, specialName } from './python-names.js';
import { strings } from './python-strings.js';

const special = /__[a-z][a-z_]*__(?!\w)/;
const call = re`${identifier}(?=\()`;
const closingBracket: Rule = [/[)\]}]/, 'Punctuation', pop];
const lineEnd: Rule = [/(?=\n)/, 'Text', pop];
const lambda: Rule = [re`lambda${wordEnd}`, 'Keyword.Storage', push('lambda')];
const keywordArgument: Rule = [re`${identifier}(?= *=[^=])`, 'Name.Other.Parameter'];

/** Brackets and fields hold no statement: before one, they were left open. An indented `a = 1` may be an argument. */
const beforeStatement: Rule = [
  /(?=\n(?:[ \t]*(?:class|def|import|raise|return|while|with) |[\w.]+ = |[\w.]+\(|@|from ))/,
  'Text',
  pop,
];

/** What follows `def`, `class` and `lambda`, and the annotations in it. */
function declarations(): States {
  const parameter: Rule = [identifier, words({ 'Name.Builtin.Pseudo.Parameter': 'self cls' }, 'Name.Parameter')];
  const typeParameters: Rule = [/\[/, 'Punctuation', push('typeArguments')];
  const typeNames: Rule[] = [
    [re`${identifier}(?=\.)`, 'Name'],
    [call, known('Name.Function.Call')],
    [identifier, known('Name.Class.Hint')],
    typeParameters,
  ];
  return {
    function: [
      blanks,
      [special, 'Name.Function.Magic', replace('signature')],
      [identifier, 'Name.Function', replace('signature')],
      otherwise(pop),
    ],
    signature: [
      blanks,
      typeParameters,
      [/\(/, 'Punctuation', push('parameters')],
      [/->/, 'Operator.Arrow', push('annotation')],
      [/:/, 'Punctuation', pop],
      otherwise(pop),
    ],
    parameters: [
      closingBracket,
      parameter,
      [/:(?=[ \t]*[^\s#])/, 'Punctuation', push('annotation')],
      [/:/, 'Punctuation', pop],
      [/=/, 'Operator', push('default')],
      include('enclosed'),
    ],
    default: [[/(?=[,:)\]}\n])/, 'Text', pop], include('enclosed')],
    lambda: [
      blanks,
      parameter,
      [/\*/, 'Operator'],
      [/,/, 'Punctuation'],
      [/=/, 'Operator', push('default')],
      [/:/, 'Punctuation', pop],
      otherwise(pop),
    ],
    class: [blanks, [identifier, 'Name.Class', replace('heritage')], otherwise(pop)],
    heritage: [blanks, typeParameters, [/\(/, 'Punctuation', push('bases')], [/:/, 'Punctuation', pop], otherwise(pop)],
    bases: [
      closingBracket,
      [/:/, 'Punctuation', pop],
      keywordArgument,
      [re`${identifier}(?=\.)`, 'Name.Base'],
      [identifier, known('Name.Class.Base')],
      typeParameters,
      include('enclosed'),
    ],
    annotation: [
      // Two words in a row are prose, as in `ValueError: bad value`.
      [/(?<=\w)[ \t]+(?=\w)/, 'Text.Whitespace', pop],
      blanks,
      [/(?=[rRbBfFuU]{1,2}["'])/, 'Text', pop],
      ...typeNames,
      [/\./, 'Operator.Dot'],
      [/[|*]/, 'Operator'],
      [/\(/, 'Punctuation', push('arguments')],
      otherwise(pop),
    ],
    typeArguments: [closingBracket, include('strings'), ...typeNames, include('enclosed')],
  };
}

function pythonStates(): States {
  const { openers, states } = strings();
  const body = (quote: string) => re`${quote}(?:[^\\]|\\[^])*?(?:${quote}|\\?(?![^]))`;
  const dottedName = re`\.*${identifier}(?:\.${identifier})*|\.+`;
  return {
    ...states,
    ...declarations(),
    root: [
      hashbang,
      // Indentation is left for the rules that look for the start of a statement.
      [/[^\S\n]*\n/, 'Text.Whitespace'],
      [re`^[ \t]*([rRuU]?)(${body('"""')}|${body("'''")})`, groups('String.Affix', 'String.Doc')],
      [re`^[ \t]*(@${identifier}(?:\.${identifier})*)`, groups('Name.Decorator')],
      // The soft keywords are names anywhere else.
      [/^[ \t]*(match|case)(?=(?:[ \t]+[^\s=.,:]|[([{"'])[^\n]*:[ \t]*(?:#.*)?$)/, groups('Keyword'), push('header')],
      [/^[ \t]*(case)(?=[ \t]+[\w"'{-])/, groups('Keyword'), push('header')],
      [re`^[ \t]*(type)(?=[ \t]+${identifier}[ \t]*[=[])`, groups('Keyword.Storage'), push('alias')],
      [/async(?= def )/, 'Keyword.Storage'],
      [re`def${wordEnd}`, 'Keyword.Storage', push('function')],
      [re`class${wordEnd}`, 'Keyword.Storage', push('class')],
      [re`(?:if|elif|else|while|for|with|try|except|finally)${wordEnd}`, 'Keyword', push('header')],
      [
        re`(from)[ \t]+(${dottedName})[ \t]+(import)${wordEnd}`,
        groups('Keyword.Namespace', 'Name.Namespace', 'Keyword.Namespace'),
      ],
      [re`import${wordEnd}`, 'Keyword.Namespace', push('modules')],
      // A line for IPython or a shell, which may hold anything.
      [/^[ \t]*(?=(?:!|%%?|\$ )[\w.])/, 'Text.Whitespace', push('command')],
      // Every other colon belongs to a header, a lambda or brackets.
      [/(?<=\w):(?!=)/, 'Punctuation', push('annotation')],
      include('expression'),
    ],
    header: [[/:(?!=)/, 'Punctuation', pop], lineEnd, include('expression')],
    alias: [blanks, [identifier, 'Name.Class', replace('aliased')]],
    aliased: [[/=/, 'Operator'], include('annotation')],
    command: [lineEnd, include('tokens'), stray],
    modules: [blanks, [re`as${wordEnd}`, 'Keyword'], [dottedName, 'Name.Namespace'], [/,/, 'Operator'], otherwise(pop)],
    arguments: [
      closingBracket,
      keywordArgument,
      lambda,
      [/(?<!\.)[a-z][a-z\d_]*(?=[\s,.)[])/, known('Name.Passed')],
      include('enclosed'),
    ],
    brackets: [closingBracket, include('enclosed')],
    enclosed: [beforeStatement, [/\n/, 'Text.Whitespace'], include('expression')],
    expression: [
      [/\(/, 'Punctuation', push('arguments')],
      [/[[{]/, 'Punctuation', push('brackets')],
      lambda,
      include('tokens'),
      // A backslash joins lines, and in IPython `len?` asks for help.
      [/\\$|(?<=\w)\?\??$/, 'Text'],
      ...illegal,
    ],
    strings: openers,
    tokens: [
      blanks,
      hashComment,
      include('strings'),
      ...numbers({ floatSuffix: /[jJ]/ }),
      [re`from${wordEnd}`, 'Keyword'],
      [special, specialName()],
      [re`(?<=\.)${call}`, 'Name.Function.Call'],
      [call, known('Name.Function.Call')],
      [re`_*[A-Z][\d_]*[A-Z][A-Z\d_]*${wordEnd}`, 'Name.Constant'],
      [re`(?<=\.)${identifier}`, 'Name.Property'],
      [identifier, known('Name')],
      [/\.(?!\.)/, 'Operator.Dot'],
      [/:=|\.+|[-+*/%@&|^~<>=!]/, 'Operator'],
      [/[()[\]{}:;,]/, 'Punctuation'],
    ],
  };
}

export const python = defineLexer({
  name: 'Python',
  aliases: ['python', 'py', 'python3', 'py3', 'pyi', 'sage', 'gyp', 'ipython', 'ipython2', 'djc_py', 'ipython3'],
  filenames: ['*.py', '*.pyw', '*.pyi', '*.jy', '*.sage', '*.sc', 'SConstruct', 'SConscript', '*.tac', '*.pye'],
  mimetypes: ['text/x-python', 'application/x-python', 'text/x-python3', 'application/x-python3'],
  analyse: analysePython,
  states: pythonStates,
});
