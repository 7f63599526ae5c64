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
import { apostrophe } from '../shared/apostrophes.js';
import { hashbang, hashComment } from '../shared/comments.js';
import { blanks, letterOrDigit, stray, whitespace } from '../shared/patterns.js';
import { analysePowershell } from './clues.js';
import { powershellPrompt } from './prompts.js';

const KEYWORDS = `begin break catch clean continue data default do dynamicparam else elseif end exit finally for foreach
  hidden if in inlinescript parallel param process return sequence static switch throw trap try until while`;
/** Each comparison also comes with `c` or `i` before it, to heed or ignore case. */
const COMPARISONS = 'eq ne gt ge lt le like notlike match notmatch contains notcontains in notin replace split';
const OPERATORS = 'and or xor not band bor bxor bnot shl shr is isnot as join f';
const ALIASES = `cat cd clear cls copy cp del dir echo fl ft gc gci gcm gi gm gps group help iex irm iwr kill ls man
  measure mkdir move mv ni popd ps pushd pwd rm rmdir select set sleep sort start tee type where write`;
const COMMON_VERBS = 'add export get import install invoke new register remove set start stop test update write';
const HELP_SECTIONS = `component description example externalhelp forwardhelpcategory forwardhelptargetname functionality
  inputs link notes outputs parameter remotehelprunspace role synopsis`;

const name = re`[${letterOrDigit}]+`;
/** What a command's name or a bare argument may hold. */
const inWord = /[^\s"'`$;,&|<>(){}=]/.source;
const wordEnd = re`(?!${inWord})`;
const variable = re`\$(?:${name}(?::${name})?|[$?^]|\{[^}\n]*\}?)`;

/** The rules of a string in which variables and `$(…)` are expanded. A backslash means nothing there. */
function expandable(close: RegExp, type: TokenType): Rule[] {
  return [
    [close, type, pop],
    [/`(?:u\{[\da-f]+\}|[^])/, 'String.Escape'],
    [variable, 'String.Interpol'],
    [/\$\(/, 'String.Interpol', push('subexpression')],
    [/[^"`$\n]+|[^]/, type],
  ];
}

function powershellStates(): States {
  const ignoreCase = { ignoreCase: true };
  const operators = `${COMPARISONS.replace(/\S+/g, '$& c$& i$&')} ${OPERATORS}`.replace(/\S+/g, '-$&');
  const dashed = words({ 'Operator.Word': operators }, 'Name.Attribute.Option', ignoreCase);
  const suffix = /(?:u?[lsy]|[udn])?(?:[kmgtp]b)?/;
  const numberForms: [RegExp, TokenType][] = [
    [/0x[\da-f]+/, 'Number.Hex'],
    [/0b[01]+/, 'Number.Bin'],
    [/(?:\d+|(?<![\w.]))\.\d+(?:e[+-]?\d+)?|\d+e[+-]?\d+/, 'Number.Float'],
    [/\d+/, 'Number.Integer'],
  ];
  const redirection = /[\d*]?>>?(?:&\d)?/;
  const typeName = /[a-z_][\w.+`]*/;
  const opener: Rule = [/[$@]?\(|@?\{/, 'Punctuation', push('block')];
  const member: Rule[] = [
    [re`(?<=[\w)\]}'"])(\??\.|::)(${name})(?=\()`, groups('Punctuation', 'Name.Function')],
    [re`(?<=[\w)\]}'"])(\??\.|::)(${name})`, groups('Punctuation', 'Name.Property')],
  ];
  return {
    // Statements and expressions. A bare word here names a command, unless it is a keyword or a key.
    root: [
      hashbang,
      [re`^${powershellPrompt}|^>> `, 'Generic.Prompt'],
      [/\s*\n/, 'Text.Whitespace'],
      blanks,
      hashComment,
      include('value'),
      ...member,
      [/\d+(?:\.\d+){2,}/, 'Text'],
      ...numberForms.map(([form, type]): Rule => [re`${form}${suffix}(?!\w)`, type]),
      [re`[a-z_][\w-]*(?=[ \t]*=)`, 'Name.Property'],
      [/(function|filter|workflow|configuration)[ \t]+([\w:.-]+)/, groups('Keyword', 'Name.Function')],
      [/(class|enum)[ \t]+(\w+)/, groups('Keyword', 'Name.Class'), push('bases')],
      [/(using)[ \t]+(namespace|module|assembly)\b/, groups('Keyword', 'Keyword'), push('arguments')],
      [/(break|continue)[ \t]+([a-z]\w*)/, groups('Keyword', 'Name.Label')],
      [re`${oneOf(`${KEYWORDS} function`)}(?![\w.:\\-])`, 'Keyword'],
      [/(?<=\s):[a-z]\w*|^:[a-z]\w*/, 'Name.Label'],
      [/[a-z_]\w*(?=\()/, 'Name.Function'],
      [re`[a-z]+-\w+${wordEnd}`, 'Name.Builtin', push('arguments')],
      [
        re`(?:[a-z_~]|\.{0,2}\\|\.{1,2}/)${inWord}*`,
        words({ 'Name.Builtin': ALIASES }, 'Name.Function', ignoreCase),
        push('arguments'),
      ],
      [/(\|)[ \t]*([%?])/, groups('Punctuation', 'Name.Builtin'), push('arguments')],
      [/&&/, 'Punctuation'],
      [/&|(?<!\S)\.(?= )/, 'Punctuation', push('arguments')],
      [re`(?<![\w)])(\[)(${typeName})(\()`, groups('Punctuation', 'Keyword.Pseudo', 'Punctuation'), push('attribute')],
      [re`(?<![\w)}])\[(?=[a-z_])`, 'Name.Constant', push('type')],
      [/-[a-z]\w*/, dashed],
      // As in Pygments, the signs are punctuation and only the dashed words are operators.
      [re`${redirection}|[-+*/%=!?<()[\]{},;|:.@]`, 'Punctuation'],
      [/\w+/, 'Text'],
      stray,
    ],
    // After a command's name, words are its arguments up to the end of the statement.
    arguments: [
      blanks,
      [/(?<![^\s(){},;'"])#.*/, 'Comment.Single'],
      include('value'),
      opener,
      // A bare word takes its own dots and brackets, so these follow a value.
      ...member,
      [/(?<=[\w)\]])\[/, 'Punctuation', push('index')],
      [/--%/, 'Operator', replace('verbatim')],
      [re`(?<=\s)-[a-z]\w*(?![\w.-])`, dashed],
      [re`${redirection}|=`, 'Punctuation'],
      ...numberForms.map(([form, type]): Rule => [re`(?<=[\s,=])${form}${suffix}${wordEnd}`, type]),
      // A cmdlet that is named, as in `Get-Help Get-Item`.
      [re`(?<=\s)${oneOf(COMMON_VERBS)}-[a-z]+${wordEnd}`, 'Name.Builtin'],
      [/(,)[ \t]*\n/, groups('Punctuation')],
      [/,/, 'Punctuation'],
      [re`(?<=\s)-${inWord}+`, 'Name.Option'],
      [re`${inWord}+|[$<]`, 'Name.Argument'],
      otherwise(pop),
    ],
    index: [[/\]/, 'Punctuation', pop], [/(?=\n)/, 'Text', pop], [/\[/, 'Punctuation', push('index')], include('root')],
    verbatim: [blanks, [/"[^"\n]*"?/, 'String.Double'], [/[^\s"|]+/, 'Text'], otherwise(pop)],
    block: [[/[)}]/, 'Punctuation', pop], opener, include('root')],
    subexpression: [[/\)/, 'String.Interpol', pop], opener, include('root')],
    value: [
      [/<#/, 'Comment.Multiline', push('comment')],
      [/\$(?:true|false|null)\b/, 'Name.Variable.Magic'],
      [re`${variable}|(?<!\w)@${name}`, 'Name.Variable'],
      [/@'[ \t]*\n[^]*?(?:^'@|(?![^]))/, 'String.Heredoc'],
      [/@"(?=[ \t]*\n)/, 'String.Heredoc', push('hereString')],
      apostrophe,
      [/'[^']*'?/, 'String.Single'],
      [/"/, 'String.Double', push('string')],
      [/`[^]?/, 'String.Escape'],
    ],
    string: [[/""/, 'String.Double'], ...expandable(/"/, 'String.Double')],
    hereString: expandable(/^"@/, 'String.Heredoc'),
    comment: [
      [/#>/, 'Comment.Multiline', pop],
      [re`(?<=\s)\.${oneOf(HELP_SECTIONS)}\b`, 'Comment.Special'],
      [/[^#.]+|[^]/, 'Comment.Multiline'],
    ],
    type: [
      [/\[/, 'Name.Constant', push('type')],
      [/\]/, 'Name.Constant', pop],
      [/[\w.+`, ]+/, 'Name.Constant'],
      otherwise(pop),
    ],
    bases: [blanks, [/[:,]/, 'Punctuation'], [typeName, 'Name.Class'], otherwise(pop)],
    attribute: [[/\)/, 'Punctuation', pop], whitespace, [/[a-z_]\w*/, 'Keyword.Pseudo'], opener, include('root')],
  };
}

export const powershell = defineLexer({
  name: 'PowerShell',
  aliases: [
    'powershell',
    'pwsh',
    'posh',
    'ps1',
    'psm1',
    'psd1',
    'azurepowershell',
    'azurepowershell-interactive',
    'powershell-interactive',
    'ps',
  ],
  filenames: ['*.ps1', '*.psm1', '*.psd1'],
  mimetypes: ['text/x-powershell'],
  ignoreCase: true,
  analyse: analysePowershell,
  states: powershellStates,
});
