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
  type Words,
} from '@fencelight/core';
import { between } from '../shared/comments.js';
import { blanks, identifier, illegal, whitespace, wordEnd } from '../shared/patterns.js';
import { caseless } from './caseless.js';
import { analyseVba, analyseVbnet, analyseVbscript } from './clues.js';

const KEYWORDS = `byref byval call case class const default dim do each else elseif end erase error exit for function get
  goto if let loop me new next on preserve private property public redim resume select set step stop sub then to until wend
  while with`;
const TYPED_KEYWORDS = `${KEYWORDS} alias declare endif enum event friend global implements lib optional paramarray
  raiseevent return static withevents`;
const TYPES = 'boolean byte date decimal double integer long object single string variant';
const OPERATORS = 'and is mod not or xor';
const TYPED_OPERATORS = `${OPERATORS} addressof as in like typeof`;
const FUNCTIONS = `abs array asc cbool cbyte ccur cdate cdbl chr chrw cint clng createobject csng cstr dateadd datediff
  datepart fix format getobject hex iif inputbox instr instrrev int isarray isdate isempty isnull isnumeric isobject join
  lbound lcase left len ltrim mid msgbox now replace rgb right rnd round rtrim space split sqr strcomp trim typename ubound
  ucase val vartype`;
const CONSTANTS = 'vbcr vbcrlf vblf vbnewline vbnullstring vbtab';

const SCRIPT = {
  Keyword: KEYWORDS,
  'Keyword.Constant': 'empty false nothing null true',
  'Operator.Word': `${OPERATORS} eqv imp in`,
  'Name.Builtin': `${FUNCTIONS} err wscript`,
  'Name.Constant': CONSTANTS,
};
const APPLICATIONS = {
  ...SCRIPT,
  Keyword: `${TYPED_KEYWORDS} attribute gosub ptrsafe type`,
  'Keyword.Type': `${TYPES} currency longlong longptr`,
  'Operator.Word': `${TYPED_OPERATORS} eqv imp`,
  'Name.Builtin': `${FUNCTIONS} debug err`,
};
const DOTNET = {
  Keyword: `${TYPED_KEYWORDS} addhandler catch cbool cbyte cchar cdate cdbl cdec cint clng cobj continue csbyte
    cshort csng cstr ctype cuint culng cushort delegate directcast finally handles imports inherits interface
    module mustinherit mustoverride mybase myclass namespace narrowing notinheritable notoverridable of operator
    overloads overridable overrides partial protected readonly removehandler shadows shared structure synclock throw try
    trycast using when widening writeonly`,
  'Keyword.Pseudo': 'async iterator yield',
  'Keyword.Constant': 'false nothing true',
  'Keyword.Type': `${TYPES} char sbyte short uinteger ulong ushort`,
  'Operator.Word': `${TYPED_OPERATORS} andalso await gettype getxmlnamespace isnot nameof orelse`,
  'Name.Constant': CONSTANTS,
};

/** What the dialects share. `name` may be in brackets, or end with the sign of its type. */
function basicStates(table: Words['table']): States {
  const name = re`${identifier}(?:[$%]|[&#!@](?!\w))?|\[${identifier}\]`;
  const plain = caseless(table);
  const word = caseless(table, {
    'function sub property event': push('member'),
    'as class enum implements inherits interface module new of structure': push('type'),
    'end exit': push('ended'),
    'imports namespace': push('namespace'),
  });
  const dot: Rule = [/\./, 'Punctuation'];
  return {
    root: [
      [/[^\S\n]*\n/, 'Text.Whitespace'],
      [
        /^[ \t]*#(?:if|elseif|else|end|const|region|externalsource|disable|enable)\b(?:"[^"\n]*"|[^'\n])*/,
        'Comment.Preproc',
      ],
      [
        /option +(?:explicit|strict|infer|compare|base|private)(?: +(?:on|off|text|binary|module))?\b/,
        'Keyword.Declaration',
      ],
      blanks,
      [/['‘’].*|(?<!\.)rem(?:[ \t].*|$)/, 'Comment.Single'],
      [/"/, 'String', push('string')],
      [/# ?\d+[-/:][\d/: -]+(?:[ap]m)? ?#/, 'Literal.Date'],
      [/&h[\da-f_]+(?:u?[sil]|[&%])?/, 'Number.Hex'],
      [/&o[0-7_]+(?:u?[sil]|[&%])?/, 'Number.Oct'],
      [/&b[01_]+(?:u?[sil])?/, 'Number.Bin'],
      [/(?:(?:\d[\d_]*|(?<![\w)]))\.\d[\d_]*(?:e[+-]?\d+)?|\d+e[+-]?\d+)[frd#!@]?|\d+[frd#!@]/, 'Number.Float'],
      [/\d[\d_]*(?:u?[sil]|[%&])?/, 'Number.Integer'],
      [re`_${wordEnd}`, 'Text'],
      [re`(?<=\.)${name}(?=\()`, 'Name.Function'],
      [re`(?<=\.)${name}`, 'Name.Property'],
      [re`${name}(?=:=)`, 'Name.Parameter'],
      [re`${name}(?=\()`, word('Name.Function')],
      [name, word('Name')],
      [/:=|[-+*/\\^&=<>?[\]]/, 'Operator'],
      [/[(){},.:;!#]/, 'Punctuation'],
      ...illegal,
    ],
    string: [[/""/, 'String.Escape'], [/"(?:c\b)?/, 'String', pop], [/[^"\n]+/, 'String'], otherwise(pop)],
    ended: [blanks, [identifier, plain('Name'), pop], otherwise(pop)],
    namespace: [blanks, [re`${identifier}(?:\.${identifier})*`, 'Name.Namespace', pop], otherwise(pop)],
    type: [
      blanks,
      [re`new${wordEnd}`, 'Keyword'],
      [re`${name}(?=\.)`, plain('Name')],
      dot,
      [name, plain('Name.Class'), pop],
      otherwise(pop),
    ],
    member: [
      blanks,
      [/(?:get|let|set)(?= \w)/, 'Keyword'],
      // A lambda has no name, and its body follows the parameters.
      [/\(/, 'Punctuation', replace('parameters')],
      [name, 'Name.Function', replace('signature')],
      otherwise(pop),
    ],
    signature: [[/ ?(\()(?!\))/, groups('Punctuation'), replace('parameters')], otherwise(pop)],
    parameters: [
      whitespace,
      [re`_${wordEnd}`, 'Text'],
      [re`(?=(?:as|of)${wordEnd}|=)`, 'Text', push('afterParameter')],
      [name, plain('Name.Parameter')],
      [/,/, 'Punctuation'],
      otherwise(pop),
    ],
    afterParameter: [[/(?=[,)\n])/, 'Text', pop], [/\(/, 'Punctuation', push('group')], include('root')],
    group: [[/\)/, 'Punctuation', pop], [/,/, 'Punctuation'], include('afterParameter')],
  };
}

/** Attributes, queries, interpolation and XML literals. */
function dotnetStates(): States {
  const states = basicStates(DOTNET);
  const tagName = /[a-z_][\w:.-]*/;
  const embedded: Rule = [/<%=/, 'Punctuation.Embed', push('embedded')];
  const element: Rule = [re`(<)(${tagName})`, groups('Punctuation.Tag', 'Name.Tag'), push('tag')];
  return {
    ...states,
    root: [
      [/^[ \t]*(<(?:(?:assembly|module): *)?[a-z][\w.]*)/, groups('Name.Attribute'), push('attribute')],
      [/(?<=[(,>]) ?(<[a-z][\w.]*)(?=[(>])/, groups('Name.Attribute'), push('attribute')],
      [re`(=|return) *(?:_?\n\s*)?(?=<${tagName}[\s/>]|<[?!])`, groups(caseless(DOTNET)('Operator')), push('literal')],
      [/(?<=\.)(?:@[\w:]+|<[\w:-]+>)/, 'Name.Property'],
      [/(\$)(")/, groups('String.Affix', 'String'), push('interpolated')],
      [
        /(?<=\s)(?:aggregate|from|group by|group join|into|join|order by|skip|take|where|equals)(?= +[\w({])/,
        'Keyword.Pseudo',
      ],
      [/(?<= )(?:ascending|descending|distinct)(?=,|$)|custom(?= event\b)/, 'Keyword.Pseudo'],
      ...states.root,
    ],
    string: [[/\n/, 'String'], ...states.string],
    attribute: [[/>/, 'Name.Attribute', pop], [/(?=\n)/, 'Text', pop], include('root')],
    interpolated: [
      [/\{\{|\}\}/, 'String.Escape'],
      [/\{(?:[^{}"\n]|"[^"\n]*")*\}/, 'String.Interpol'],
      [/[^"{}\n]+|[{}]/, 'String'],
      include('string'),
    ],
    literal: [
      [/<\?[^>\n]*>\s*/, 'Comment.Preproc'],
      [between(/<!\[CDATA\[/, /\]\]>/), 'String', pop],
      [element[0], element[1], replace('tag')],
      otherwise(pop),
    ],
    tag: [
      whitespace,
      embedded,
      [/\/>/, 'Punctuation.Tag', pop],
      [/>/, 'Punctuation.Tag', replace('content')],
      [tagName, 'Name.Attribute'],
      [/=/, 'Operator.Tag'],
      [/"[^"\n]*"?|'[^'\n]*'?/, 'String'],
      otherwise(pop),
    ],
    content: [
      embedded,
      [/(<\/)([\w:.-]*)(>?)/, groups('Punctuation.Tag', 'Name.Tag', 'Punctuation.Tag'), pop],
      [between(/<!--/, /-->/), 'Comment.Multiline'],
      [between(/<!\[CDATA\[/, /\]\]>/), 'String'],
      element,
      [/[^<]+|</, 'Text'],
    ],
    embedded: [[/%>/, 'Punctuation.Embed', pop], [/\s+/, 'Text.Whitespace'], element, include('root')],
  };
}

export const vbnet = defineLexer({
  name: 'VB.net',
  aliases: ['vb.net', 'vbnet', 'vb', 'visual-basic', 'visualbasic', 'vb-net'],
  filenames: ['*.vb'],
  mimetypes: ['text/x-vbnet'],
  ignoreCase: true,
  analyse: analyseVbnet,
  states: dotnetStates,
});

export const vba = defineLexer({
  name: 'VBA',
  aliases: ['vba', 'vb6', 'lobas', 'oobas', 'sobas'],
  filenames: ['*.bas', '*.vba', '*.frm'],
  mimetypes: ['text/x-vba'],
  ignoreCase: true,
  analyse: analyseVba,
  states: () => basicStates(APPLICATIONS),
});

export const vbscript = defineLexer({
  name: 'VBScript',
  aliases: ['vbscript', 'vbs'],
  filenames: ['*.vbs', '*.VBS'],
  mimetypes: ['text/vbscript'],
  ignoreCase: true,
  analyse: analyseVbscript,
  states: () => basicStates(SCRIPT),
});
