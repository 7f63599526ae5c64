import {
  defineLexer,
  groups,
  include,
  oneOf,
  otherwise,
  type Pattern,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  using,
  words,
} from '@fencelight/core';
import { blanks, whitespace } from '../shared/patterns.js';
import { analyseMakefile } from './clues.js';

const FUNCTIONS = `abspath addprefix addsuffix and basename call dir error eval file filter filter-out findstring
  firstword flavor foreach guile if info intcmp join lastword let notdir or origin patsubst realpath shell sort strip
  subst suffix value warning wildcard word wordlist words`;
const BEFORE_COMMAND = 'do elif else if then until while';
const SHELL_WORDS = {
  Keyword: 'case done esac fi for',
  'Name.Builtin': `break cd command continue echo eval exec exit export false kill printf pwd read set shift source test
    trap true type umask unset wait`,
};

const continuation: Rule = [/\\\n/, 'String.Escape'];
/** Outside a recipe, a backslash carries a comment on to the next line. */
const comment: Rule = [/#(?:[^\\\n]|\\[^]?)*/, 'Comment.Single'];
/** Leaves the newline to the state below, so that it ends all that the line left open. */
const lineEnd: Rule = [/$/, 'Text', pop];

/** Text with balanced parentheses, to the given depth, within one logical line, and without `quote`. */
function parenthesized(depth: number, quote = ''): Pattern {
  return re`\((?:[^()\n${quote}]|(?<=\\)\n${depth > 1 ? `|${parenthesized(depth - 1, quote).source}` : ''})*\)`;
}

/** What a dollar starts: references, calls of functions, automatic variables, and the shell's own variables. */
function expansions(): States {
  const opener = (bracket: string, type: TokenType, state: string): Rule[] => [
    [re`(\$\$?${bracket})(${oneOf(FUNCTIONS)})(?=[ \t])`, groups(type, 'Name.Builtin'), push(state)],
    [re`(\$\$?${bracket})([\w.@<^*?+%|-]*)`, groups(type, 'Name.Variable'), push(state)],
  ];
  const inside: Rule[] = [
    lineEnd,
    continuation,
    blanks,
    include('expansions'),
    // Make knows no quotes, so these count only where they hide no parenthesis from it.
    ...['"', "'"].map(
      (quote): Rule => [re`${quote}(?:[^${quote}()\n]|(?<=\\)\n|${parenthesized(3, quote)})*${quote}`, using('value')],
    ),
    [/(\w+)(=)/, groups('Name.Variable', 'Operator')],
    [/\(/, 'Punctuation', push('group')],
    [/,/, 'Punctuation'],
    [/[\w./-]+|[^]/, 'Text'],
  ];
  return {
    expansions: [
      ...opener('\\(', 'Keyword.Pseudo', 'parentheses'),
      ...opener('\\{', 'String.Interpol', 'braces'),
      [/\$\$\w*|\$[\w@<^*?+%|]/, 'Name.Variable'],
    ],
    parentheses: [[/\)/, 'Keyword.Pseudo', pop], ...inside],
    braces: [[/\}/, 'String.Interpol', pop], ...inside],
    group: [[/\)/, 'Punctuation', pop], ...inside],
  };
}

function makefileStates(): States {
  const reference = re`[$]${parenthesized(4)}|\$\{[^{}\n]*\}`;
  // What stands before the operator of an assignment, or the colon of a rule.
  const variable = re`(?:${reference}|[^\s:=#$;"'])+?`;
  const targets = re`(?:${reference}|\$[\w$@*]|\\[^]|[^\n:=#$;"'\\])+`;
  const assignment = /(?::{1,3}|[?+!])?=/;
  const assigns: Rule = [
    re`(${variable})[ \t]*(${assignment})`,
    groups(using('variableName'), 'Operator'),
    push('value'),
  ];
  const conditional: Rule = [
    /(?:(?:else[ \t]+)?ifn?(?:eq|def)|else|endif)(?![^\s(#])|^\. *(?:(?:el)?if\w*|else|endif|for|endfor|include|undef)\b/,
    'Comment.Preproc',
    push('directive'),
  ];
  const named = (type: TokenType): Rule[] => [blanks, continuation, include('expansions'), [/[^\s$\\]+|[^]/, type]];
  const quotedBody = (quote: string, type: TokenType): Rule[] => [
    [re`${quote}`, type, pop],
    lineEnd,
    continuation,
    [re`\$(?:\$\w*|[@<^*?+]|\((?:[^()\n]|\([^()\n]*\))*\)|\{\w+\})`, 'String.Interpol'],
    [re`${quote === '"' ? '\\\\.|' : ''}[\w ]+|[^]`, type],
  ];
  return {
    root: [
      [/\s*\n/, 'Text.Whitespace'],
      // Out of a rule, an indented line is make's own if it can be, and else part of a recipe shown alone.
      [
        re`^[ \t]+(?=${variable}[ \t]*${assignment}|(?:ifn?(?:eq|def)|else|endif|-?include|export|define)\b|\$\()`,
        'Text.Whitespace',
      ],
      [/^\t/, 'Text.Whitespace', push('command')],
      blanks,
      comment,
      assigns,
      conditional,
      // The directives of Automake and of NMAKE.
      [/^if(?= )|^! *[a-zA-Z]+/, 'Comment.Preproc', push('directive')],
      [/(?:[-s]?include|-?load|vpath|undefine)(?=[ \t])/, 'Comment.Preproc', push('directive')],
      [/define(?=[ \t])/, 'Comment.Preproc', push('definition', 'directive')],
      [/((?:un)?export)[ \t]+([\w \t]+)$/, groups('Keyword', using('variableName'))],
      [/(?:export|unexport|override|private)(?!\S)/, 'Keyword'],
      [re`(${targets})(&?::?)`, groups(using('targets'), 'Operator'), push('recipe', 'prerequisites')],
      otherwise(push('value')),
    ],
    variableName: named('Name.Variable'),
    targets: named('Name.Function'),
    directive: [lineEnd, blanks, continuation, comment, [/[^\s\\#]+|\\.?/, 'Comment.Preproc']],
    prerequisites: [
      [/;/, 'Punctuation', replace('command')],
      [re`(?<=[\s:])([\w.-]+)[ \t]*(${assignment})`, groups('Name.Variable', 'Operator'), replace('value')],
      [/\|/, 'Operator'],
      [/[\w./%-]+/, 'Text'],
      include('value'),
    ],
    value: [
      lineEnd,
      blanks,
      continuation,
      comment,
      [/\\./, 'String.Escape'],
      include('expansions'),
      include('quotes'),
      [/(\w+)(=)/, groups('Name.Variable', 'Operator')],
      [/[^\s$\\#"']+|[^]/, 'Text'],
    ],
    // An apostrophe with no partner on its line is only text.
    quotes: [
      [/"/, 'String.Double', push('double')],
      [/'(?=(?:[^'\n]|(?<=\\)\n)*')/, 'String.Single', push('single')],
    ],
    double: quotedBody('"', 'String.Double'),
    single: quotedBody("'", 'String.Single'),
    // Blank lines, comments and conditionals do not end a recipe. Documents often indent one with spaces.
    recipe: [
      [/\s*\n/, 'Text.Whitespace'],
      [/^ +(?=(?:ifn?(?:eq|def)|else|endif)\b)/, 'Text.Whitespace'],
      [/^ +(?=[\w.-]+(?: +[:?+]?|[:?+])=)/, 'Text.Whitespace', pop],
      [/[ \t]+([-@+]*)/, groups('Operator'), push('command')],
      comment,
      conditional,
      otherwise(pop),
    ],
    // Where the shell expects a command's name.
    command: [
      include('gaps'),
      [re`${oneOf(BEFORE_COMMAND)}(?![^\s;])`, 'Keyword'],
      [/(for)[ \t]+(\w+)[ \t]+(in)\b/, groups('Keyword', 'Name.Variable', 'Keyword'), replace('arguments')],
      [/(\w+)(=)/, groups('Name.Variable', 'Operator'), push('assigned')],
      [/&&|\|\||[({!@+-]/, 'Operator'],
      [/[\w./%][\w./%+-]*/, words(SHELL_WORDS, 'Name.Function'), replace('arguments')],
      otherwise(replace('arguments')),
    ],
    assigned: [[/(?=[\s;&|])/, 'Text', pop], include('word')],
    arguments: [
      include('gaps'),
      [/&&|\|\|/, 'Operator', replace('command')],
      [/[<>]&?/, 'Operator'],
      [/(?<=[\s=])`/, 'String.Backtick', replace('command')],
      [/[;|&]/, 'Punctuation', replace('command')],
      [/(?<=\s)-[\w./%+,-]*/, 'Name.Option'],
      [/(?<=\s)in(?=\s)/, 'Keyword'],
      include('word'),
    ],
    gaps: [lineEnd, blanks, continuation, [/(?<![^\s;@])#.*/, 'Comment.Single']],
    word: [
      continuation,
      [/\\./, 'String.Escape'],
      include('expansions'),
      include('quotes'),
      [/\w+(?==)/, 'Name.Variable'],
      [/[=()[\]{}@]/, 'Operator'],
      [/`/, 'String.Backtick'],
      [/[\w./%+-]+|[^]/, 'Name.Argument'],
    ],
    // The body may be a recipe, a part of a makefile or any text.
    definition: [
      whitespace,
      [/endef\b/, 'Comment.Preproc', pop],
      [/(?:export|unexport|override)(?= )/, 'Keyword'],
      [/define(?=[ \t])/, 'Comment.Preproc', push('definition', 'directive')],
      conditional,
      [/(?<=\t)/, 'Text', push('command')],
      assigns,
      otherwise(push('value')),
    ],
    ...expansions(),
  };
}

export const makefile = defineLexer({
  name: 'Makefile',
  aliases: ['makefile', 'make', 'mf', 'bsdmake', 'mk', 'mak', 'gnumake', 'nmake'],
  filenames: ['*.mak', '*.mk', 'Makefile', 'makefile', 'Makefile.*', 'GNUmakefile'],
  mimetypes: ['text/x-makefile'],
  analyse: analyseMakefile,
  states: makefileStates,
});
