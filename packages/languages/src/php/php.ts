import {
  anyCase,
  closing,
  defineLexer,
  type Guarded,
  groups,
  include,
  oneOf,
  otherwise,
  type Pattern,
  pop,
  push,
  type Rule,
  re,
  remember,
  replace,
  type States,
  type TokenType,
  type Words,
  when,
  words,
} from '@fencelight/core';
import { apostrophe } from '../shared/apostrophes.js';
import { blockComment, hashbang } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal, whitespace } from '../shared/patterns.js';
import { quotedLines, stringBody } from '../shared/strings.js';
import { html } from '../web/html.js';
import { analysePhp } from './clues.js';
import { docComment, docCommentStates } from './doc-comments.js';
import { type Builtins, builtinFunctions, isModule, NO_BUILTINS } from './functions.js';
import { codeOrMarkup } from './start.js';

const KEYWORDS = `and as break case catch clone continue declare default die do echo else elseif empty enddeclare endfor
  endforeach endif endswitch endwhile eval exit finally for foreach goto if include include_once instanceof insteadof list
  match new or print require require_once return switch throw try while xor yield __halt_compiler`;
const STORAGE = 'class const fn function interface trait var';
const MODIFIERS = 'abstract extends final global implements private protected public readonly static';
const TYPES = 'array bool boolean callable double float int integer iterable mixed never object string void';
const RESERVED = {
  Keyword: KEYWORDS,
  'Keyword.Use': 'namespace use',
  'Keyword.Storage': STORAGE,
  'Keyword.Modifier': MODIFIERS,
  'Keyword.Constant': 'true false null',
  'Keyword.Pseudo': 'self parent',
};
const MAGIC_METHODS = `call callStatic clone construct debugInfo destruct get invoke isset serialize set set_state sleep
  toString unserialize unset wakeup`;

/** PHP takes any character beyond ASCII for a letter. */
const nameCharacter = /[\w\xa1-\u{10ffff}]/u;
const name = re`[a-zA-Z_\xa1-\u{10ffff}]${nameCharacter}*`;
const nameEnd = re`(?!${nameCharacter})`;
const qualifier: Rule = [re`${name}\\|\\`, 'Name.Namespace'];
const openingTag = /<\?(?:[pP][hH][pP]\b|=)|<\?(?![\w-])/;

const comments: Rule[] = [
  // A closing tag ends a line comment, though not a block comment.
  [/(?:\/\/|#(?!\[)).*?(?=\?>|$)/, 'Comment.Single'],
  docComment,
  blockComment,
];

function strings(): States {
  const inside: Rule[] = [
    [/\\(?:[nrtvef\\$]|[0-7]{1,3}|x[\da-fA-F]{1,2}|u\{[\da-fA-F]+\})/, 'String.Escape'],
    [re`\$${name}(?:\[[-$]?\w+\]|\??->${name})?`, 'String.Interpol'],
    [/\{(?=\$)|\$\{/, 'String.Interpol', push('interpolation')],
  ];
  const quotedBy = (quote: string, type: TokenType): Rule[] =>
    stringBody(re`${quote}`, type, {
      inside: [[re`\\${quote}`, 'String.Escape'], [/\\\{/, type], ...inside],
      multiline: true,
    });
  // The label may be indented, and code may follow it on its line.
  const label: Rule = [closing(re`^[ \t]*(${name})`, 1), groups('String.Delimiter'), pop];
  return {
    double: quotedBy('"', 'String.Double'),
    shell: quotedBy('`', 'String.Backtick'),
    heredoc: [label, ...inside, [/\\\{|[^\\${\n]+|[^]/, 'String.Heredoc']],
    nowdoc: [label, [/.+|[^]/, 'String.Heredoc']],
    interpolation: [[/\}/, 'String.Interpol', pop], include('braced')],
    braces: [[/\}/, 'Punctuation', pop], include('braced')],
    braced: [[/\{/, 'Punctuation', push('braces')], include('code')],
  };
}

/** Any of these words, in any case. */
function keyword(choices: string): Pattern {
  return anyCase(re`(?:${choices})${nameEnd}`);
}

/** The pattern is the same whichever modules are disabled, so that they all have one table. */
function prefixedCall({ prefixes }: Builtins): Pattern | Guarded {
  const all = builtinFunctions([]).prefixes;
  const call = re`${oneOf(all)}\w*(?=\()`;
  if (prefixes.length === all.length) return call;
  return when(call, (match) => {
    const name = match.group(0);
    return prefixes.some((prefix) => name.startsWith(prefix));
  });
}

/** The rules for names. What a name is shows in what stands beside it, and in how it is capitalised. */
function names(builtins: Builtins): Rule[] {
  const unless = (table: Words['table'], fallback: TokenType): Words =>
    words({ ...RESERVED, ...table }, fallback, { ignoreCase: true });
  const called = unless({ Keyword: `${KEYWORDS} array`, 'Name.Builtin': builtins.names }, 'Name.Function');
  return [
    qualifier,
    [keyword('function|fn'), 'Keyword.Storage', push('function')],
    // An argument's label may be a reserved word, as in `default: 1`; a ternary's colon has a blank before it.
    [re`(?<=[(,])\s*(${name})(:)(?!:)`, groups('Name.Attribute.Parameter', 'Operator')],
    [keyword('new|instanceof'), 'Keyword.Operator', push('class')],
    [keyword('class|interface|trait'), 'Keyword.Storage', push('declared')],
    [keyword('extends|implements'), 'Keyword.Modifier', push('bases')],
    [anyCase(re`enum(?=[ \t]+${name}\s*(?:[:{]|implements|$))`), 'Keyword.Storage', push('declared')],
    [anyCase(re`(namespace)[ \t]+(${name}(?:\\${name})*)`), groups('Keyword.Use', 'Name.Namespace')],
    [re`(const|case)[ \t]+(${name})(?=[ \t]*(?:;|=[^=]))`, groups(unless({}, 'Keyword'), 'Name.Constant')],
    [keyword(String.raw`yield\s+from`), 'Keyword'],
    // Asymmetric visibility and property hooks.
    [/(?:public|protected|private)\(set\)/, 'Keyword.Modifier'],
    [/[gs]et(?=\s*(?:[{;]|=>))|set(?= ?\([\w?|\\]+ \$)/, 'Keyword'],
    [prefixedCall(builtins), 'Name.Builtin'],
    [re`${name}(?= ?\()`, called],
    [re`[A-Z]${nameCharacter}*(?=::)`, unless({}, 'Name.Class')],
    [re`_*[A-Z][A-Z\d_]+${nameEnd}`, unless({}, 'Name.Constant')],
    [re`[A-Z]${nameCharacter}*`, unless({}, 'Name.Class')],
    [name, unless({ 'Keyword.Type': TYPES }, 'Name.Other')],
  ];
}

function phpStates(builtins: Builtins): States {
  const heredocOpener = groups('String.Heredoc', 'String.Delimiter', 'String.Heredoc');
  const magicMethods = MAGIC_METHODS.replace(/\S+/g, '__$&');
  return {
    ...strings(),
    ...docCommentStates(),
    root: [
      [openingTag, 'Comment.Preproc', push('php')],
      [/[^<]+|</, 'Other'],
    ],
    undecided: codeOrMarkup('php', 'caption'),
    // Documentation often names the file in a comment, above the tag or the markup.
    caption: [
      hashbang,
      [/(?:\/\/|# )[^<\n]*$/, 'Comment.Single'],
      [/\/\*[^<]*?\*\//, 'Comment.Multiline'],
      whitespace,
      otherwise(pop),
    ],
    php: [[/\?>/, 'Comment.Preproc', pop], [/<\?(?:php\b|=)/, 'Comment.Preproc'], include('code')],
    code: [
      ...names(builtins),
      whitespace,
      ...comments,
      [re`\$+${name}`, words({ 'Name.Variable.Self': '$this' }, 'Name.Variable')],
      apostrophe,
      [quotedLines("'"), 'String.Single'],
      [/"/, 'String.Double', push('double')],
      [/`/, 'String.Backtick', push('shell')],
      [re`(<<<[ \t]*"?)(${name})("?)$`, heredocOpener, remember('heredoc', 2)],
      [re`(<<<[ \t]*')(${name})(')$`, heredocOpener, remember('nowdoc', 2)],
      [/#\[/, 'Punctuation', push('attribute')],
      ...numbers({ zeroOctal: true }),
      [/\??->|::/, 'Operator', push('member')],
      [/\.\.\.|<[<=]|[-+*/%=!<>&|^~.?:@$]/, 'Operator'],
      [/[()[\]{};,]/, 'Punctuation'],
      ...illegal,
    ],
    // After `->`, `::` and `function`, reserved words are names like any other.
    member: [
      whitespace,
      [re`${name}(?= ?\()`, 'Name.Attribute.Call', pop],
      [re`(?<=:)${name}`, words({ 'Name.Attribute.Constant.Class': 'class' }, 'Name.Attribute.Constant'), pop],
      [name, 'Name.Attribute.Property', pop],
      otherwise(pop),
    ],
    function: [
      blanks,
      [/&/, 'Operator'],
      [re`${name}\\`, 'Name.Namespace'],
      [
        name,
        words({ 'Name.Function.Magic': magicMethods }, 'Name.Function', { ignoreCase: true }),
        replace('signature'),
      ],
      include('signature'),
    ],
    signature: [blanks, [/\(/, 'Punctuation', replace('parameters')], otherwise(pop)],
    parameters: [
      [/\(/, 'Punctuation', push('parameters')],
      [/\)/, 'Punctuation', pop],
      // Before a body, the end of a statement or a closing tag, the list was left open.
      [/(?=[{};]|\?>)/, 'Text', pop],
      [re`\$${name}`, 'Name.Variable.Parameter'],
      [re`[A-Z]${nameCharacter}*(?= [$&.])`, 'Name.Class'],
      include('code'),
    ],
    class: [
      blanks,
      qualifier,
      [keyword('class'), 'Keyword.Storage', pop],
      [keyword('readonly'), 'Keyword.Modifier'],
      [name, words({ 'Keyword.Modifier': 'static', 'Keyword.Pseudo': 'self parent' }, 'Name.Class'), pop],
      otherwise(pop),
    ],
    declared: [
      blanks,
      [keyword('extends|implements'), 'Keyword.Modifier', replace('bases')],
      [name, 'Name.Class.Declared', pop],
      otherwise(pop),
    ],
    bases: [
      blanks,
      qualifier,
      [/,/, 'Punctuation'],
      [name, words({ 'Keyword.Modifier': 'implements' }, 'Name.Class.Base')],
      otherwise(pop),
    ],
    attribute: [
      whitespace,
      ...comments,
      [re`${name}|\\`, 'Name.Decorator'],
      [/\(/, 'Punctuation', push('arguments')],
      [/,/, 'Punctuation'],
      [/\]/, 'Punctuation', pop],
      otherwise(pop),
    ],
    arguments: [[/\(/, 'Punctuation', push('arguments')], [/\)/, 'Punctuation', pop], include('code')],
  };
}

/** Made once, so that options which disable nothing have nothing to compile. */
let usualStates: States | undefined;

export const php = defineLexer({
  name: 'PHP',
  aliases: ['php', 'php3', 'php4', 'php5', 'php7', 'php8'],
  filenames: ['*.php', '*.php[345]', '*.inc'],
  mimetypes: ['text/x-php'],
  options: {
    startinline: {
      type: 'boolean',
      description:
        'Whether the text starts as PHP, with no opening tag; if left out, that is worked out, and text outside the tags is HTML.',
    },
    funcnamehighlighting: { type: 'boolean', default: true, description: 'Whether to mark built-in functions.' },
    disabledmodules: {
      type: 'list',
      default: ['unknown'],
      description: "Modules, named as in PHP's manual, whose functions are not marked as built in.",
    },
  },
  analyse: analysePhp,
  states({ funcnamehighlighting, disabledmodules }) {
    if (!funcnamehighlighting) return phpStates(NO_BUILTINS);
    if (disabledmodules.some(isModule)) return phpStates(builtinFunctions(disabledmodules));
    usualStates ??= phpStates(builtinFunctions([]));
    return usualStates;
  },
  start: ({ startinline }) => {
    if (startinline === undefined) return 'undecided';
    return startinline ? 'php' : 'root';
  },
  delegate: ({ startinline }) => (startinline === undefined ? html : undefined),
});
