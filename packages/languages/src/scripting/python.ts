import {
  defineLexer,
  groups,
  include,
  oneOf,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { hashbang, hashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, stray, whitespace, wordEnd } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analysePython } from './clues.js';

const KEYWORDS = `as assert async await break class continue def del elif else except finally for global if lambda
  nonlocal pass raise return try while with yield`;
const BUILTINS = `__import__ abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr classmethod
  compile complex delattr dict dir divmod enumerate eval exec filter float format frozenset getattr globals hasattr hash
  help hex id input int isinstance issubclass iter len list locals map max memoryview min next object oct open ord pow
  print property range repr reversed round set setattr slice sorted staticmethod str sum super tuple type vars zip`;
const ERRORS = `Arithmetic Assertion Attribute BlockingIO BrokenPipe Buffer ChildProcess Connection ConnectionAborted
  ConnectionRefused ConnectionReset EOF Environment FileExists FileNotFound FloatingPoint IO Import Indentation Index
  Interrupted IsADirectory Key Lookup Memory ModuleNotFound Name NotADirectory NotImplemented OS Overflow Permission
  ProcessLookup PythonFinalization Recursion Reference Runtime Syntax System Tab Timeout Type UnboundLocal Unicode
  UnicodeDecode UnicodeEncode UnicodeTranslate Value Windows ZeroDivision`;
const WARNINGS = 'Bytes Deprecation Encoding Future Import PendingDeprecation Resource Runtime Syntax Unicode User';
const OTHER_EXCEPTIONS = `BaseException BaseExceptionGroup Exception ExceptionGroup GeneratorExit KeyboardInterrupt
  StopAsyncIteration StopIteration SystemExit Warning`;
const SPECIAL_ATTRIBUTES = `annotations bases class closure code defaults dict doc file func globals kwdefaults module
  mro name objclass package path qualname self slots spec type_params weakref`;

const QUOTES: [quote: string, type: TokenType][] = [
  ['"""', 'String.Double'],
  ["'''", 'String.Single'],
  ['"', 'String.Double'],
  ["'", 'String.Single'],
];

const escapeSequence: Rule = [
  /\\(?:N\{[\w -]+\}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|[\n\\'"abfnrtv])/,
  'String.Escape',
];
const percentField = /%(?:\(\w+\))?[-#0+]*(?:\d+|\*)?(?:\.(?:\d+|\*))?[diouxXeEfFgGcrsa%]/;
const formatField = /\{(?:\w+(?:\.\w+|\[\w+\])*)?(?:![rsa])?(?::[\w<>=^+#,.%-]*)?\}/;

/** A state for each kind of quote, raw or not and formatted or not, and the rules that enter them. */
function strings(): { openers: Rule[]; states: States } {
  const fields: Rule[] = [
    [/\{\{|\}\}/, 'String.Escape'],
    [/\{/, 'String.Interpol', push('field')],
  ];
  const placeholders: Rule[] = [[re`${percentField}|${formatField}`, 'String.Interpol']];
  const openers: Rule[] = [];
  const states: States = {};
  for (const [quote, type] of QUOTES) {
    const rawEscape: Rule = [/\\[\\'"\n]/, type];
    const kinds: [prefix: RegExp, inside: Rule[]][] = [
      [/[rR][fFtT]|[fFtT][rR]/, [rawEscape, ...fields]],
      [/[fFtT]/, [escapeSequence, ...fields]],
      [/[rR][bB]?|[bB][rR]/, [rawEscape]],
      [/[uUbB]?/, [escapeSequence, ...placeholders]],
    ];
    for (const [prefix, inside] of kinds) {
      const state = prefix.source + quote;
      openers.push([re`(${prefix})(${quote})`, groups('String.Affix', type), push(state)]);
      states[state] = stringBody(oneOf(quote), type, { inside, multiline: quote.length === 3 });
    }
  }
  return { openers, states };
}

function pythonStates(): States {
  const { openers, states } = strings();
  const special = /__[a-z][a-z_]*__(?!\w)/;
  const specialName = words(
    { 'Name.Variable.Magic': SPECIAL_ATTRIBUTES.replace(/\S+/g, '__$&__') },
    'Name.Function.Magic',
  );
  const name = (fallback: TokenType) =>
    words(
      {
        Keyword: KEYWORDS,
        'Keyword.Constant': 'True False None',
        'Keyword.Namespace': 'import from',
        'Operator.Word': 'and in is not or',
        'Name.Builtin': BUILTINS,
        'Name.Builtin.Pseudo': 'self cls Ellipsis NotImplemented',
        'Name.Exception': `${ERRORS.replace(/\S+/g, '$&Error')} ${WARNINGS.replace(/\S+/g, '$&Warning')} ${OTHER_EXCEPTIONS}`,
      },
      fallback,
    );
  const body = (quote: string) => re`${quote}(?:[^\\]|\\[^])*?(?:${quote}|\\?(?![^]))`;
  const dottedName = re`\.*${identifier}(?:\.${identifier})*|\.+`;
  return {
    ...states,
    root: [
      hashbang,
      // Indentation is left for the rules that look for the start of a statement.
      [/[^\S\n]*\n/, 'Text.Whitespace'],
      [re`^[ \t]*([rRuU]?)(${body('"""')}|${body("'''")})`, groups('String.Affix', 'String.Doc')],
      [re`^[ \t]*(@${identifier}(?:\.${identifier})*)`, groups('Name.Decorator')],
      // The soft keywords are names anywhere else.
      [/^[ \t]*(match|case)(?=(?:[ \t]+[^\s=.,:]|[([{"'])[^\n]*:[ \t]*(?:#.*)?$)/, groups('Keyword')],
      [/^[ \t]*(case)(?=[ \t]+[\w"'{-])/, groups('Keyword')],
      [re`^[ \t]*(type)[ \t]+(${identifier})(?=[ \t]*[=[])`, groups('Keyword', 'Name.Class')],
      [re`(def)[ \t]+(?:(${special})|(${identifier}))`, groups('Keyword', 'Name.Function.Magic', 'Name.Function')],
      [re`(class)[ \t]+(${identifier})`, groups('Keyword', 'Name.Class')],
      [
        re`(from)[ \t]+(${dottedName})[ \t]+(import)${wordEnd}`,
        groups('Keyword.Namespace', 'Name.Namespace', 'Keyword.Namespace'),
      ],
      [re`import${wordEnd}`, 'Keyword.Namespace', push('modules')],
      // A line for IPython or a shell, which may hold anything.
      [/^[ \t]*(?=(?:!|%%?|\$ )[\w.])/, 'Text.Whitespace', push('command')],
      include('expression'),
    ],
    command: [[/\n/, 'Text.Whitespace', pop], blanks, include('tokens'), stray],
    modules: [blanks, [re`as${wordEnd}`, 'Keyword'], [dottedName, 'Name.Namespace'], [/,/, 'Operator'], otherwise(pop)],
    // A backslash joins lines, and in IPython `len?` asks for help.
    expression: [include('tokens'), [/\\$|(?<=\w)\?\??$/, 'Text'], ...illegal],
    tokens: [
      whitespace,
      hashComment,
      ...openers,
      ...numbers({ floatSuffix: /[jJ]/ }),
      [re`from${wordEnd}`, 'Keyword'],
      [special, specialName],
      [re`(?<=\.)${identifier}(?=\()`, 'Name.Function'],
      [re`(?<=\.)${identifier}`, 'Name'],
      [re`${identifier}(?=\()`, name('Name.Function')],
      [identifier, name('Name')],
      [/:=|[-+*/%@&|^~<>=!.]/, 'Operator'],
      [/[()[\]{}:;,]/, 'Punctuation'],
    ],
    field: [
      [/=?(?:![rsa])?\}/, 'String.Interpol', pop],
      [/=?(?:![rsa])?:/, 'String.Interpol', replace('format')],
      include('bracketed'),
    ],
    format: [
      [/\}/, 'String.Interpol', pop],
      [/\{/, 'String.Interpol', push('field')],
      [/[^{}"'\n]+/, 'String'],
      otherwise(pop),
    ],
    brackets: [[/[)\]}]/, 'Punctuation', pop], include('bracketed')],
    bracketed: [
      // A field may span lines, but holds no statement: before one, it was left open.
      // An indented `a = 1` may be an argument.
      [/(?=\n(?:[ \t]*(?:class|def|import|raise|return|while|with) |[\w.]+ = ))/, 'Text', pop],
      [/[^\S\n]+|\n/, 'Text.Whitespace'],
      [/[([{]/, 'Punctuation', push('brackets')],
      include('expression'),
    ],
  };
}

export const python = defineLexer({
  name: 'Python',
  aliases: ['python', 'py', 'python3', 'py3', 'pyi', 'sage', 'bazel', 'starlark', 'bzl', 'gyp', 'ipython', 'ipython3'],
  filenames: [
    '*.py',
    '*.pyw',
    '*.pyi',
    '*.jy',
    '*.sage',
    '*.sc',
    'SConstruct',
    'SConscript',
    '*.bzl',
    'BUCK',
    'BUILD',
    'BUILD.bazel',
    'WORKSPACE',
    '*.tac',
    '*.pye',
  ],
  mimetypes: ['text/x-python', 'application/x-python', 'text/x-python3', 'application/x-python3'],
  analyse: analysePython,
  states: pythonStates,
});
