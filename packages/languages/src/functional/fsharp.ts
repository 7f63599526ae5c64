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
  words,
} from '@fencelight/core';
import { hashbang, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal, letter, letterOrDigit, whitespace } from '../shared/patterns.js';
import { backslashEscape, stringBody } from '../shared/strings.js';
import { analyseFsharp } from './clues.js';

const KEYWORDS = `abstract as assert base begin class const default delegate do do! done downcast downto elif else end
  exception extern false finally fixed for fun function global if in inherit inline interface internal lazy let let! match
  match! member module mutable namespace new null of open override private public rec return return! static struct then
  to true try type upcast use use! val void when while while! with yield yield! and!`;
const MODIFIERS = 'inline internal mutable private public rec val';
const TYPES = `array bigint bool byte char decimal double exn float float32 int int16 int32 int64 int8 list nativeint obj
  sbyte seq single string uint uint16 uint32 uint64 uint8 unativeint unit`;

/** A state for each kind of string, and the rules that enter them. */
function strings(): { openers: Rule[]; states: States } {
  const hole: Rule[] = [
    [/\{\{|\}\}/, 'String.Escape'],
    [/\{[\w.]+\}/, 'String.Interpol'],
    [/\{/, 'String.Interpol', push('hole')],
  ];
  const doubled: Rule = [/""/, 'String.Escape'];
  const lastQuote = /"(?!")B?/;
  const affixed = groups('String.Affix', 'String');
  const kinds: [open: Pattern, close: Pattern, inside: Rule[]][] = [
    [/(\$\$+)(""")/, /"""/, [[/\{\{(?!\{)/, 'String.Interpol', push('doubleHole')]]],
    [/(\$)(""")/, /"""/, hole],
    [/"""/, /"""/, []],
    [/(\$@|@\$)(")/, lastQuote, [doubled, ...hole]],
    [/(@)(")/, lastQuote, [doubled]],
    [/(\$)(")/, /"/, [backslashEscape, ...hole]],
    [/"/, /"B?/, [backslashEscape]],
  ];
  return {
    openers: kinds.map(([open]) => [open, open.source[0] === '"' ? 'String' : affixed, push(open.source)]),
    states: Object.fromEntries(
      kinds.map(([open, close, inside]) => [open.source, stringBody(close, 'String', { inside, multiline: true })]),
    ),
  };
}

function fsharpStates(): States {
  const { openers, states } = strings();
  const tail = re`[${letterOrDigit}']*`;
  const name = re`[${letter}]${tail}|\x60\x60(?:[^\x60\n]|\x60[^\x60\n])+\x60\x60`;
  const moves = {
    'let let! use use! and!': push('binding'),
    'member override default abstract': push('member'),
    'type exception': push('typeName'),
    'open module namespace': push('path'),
    fun: push('parameters'),
  };
  const table = { Keyword: KEYWORDS, 'Operator.Word': 'and not or', Operator: '_' };
  const word = (fallback: TokenType) => words({ ...table, 'Keyword.Type': TYPES }, fallback, { moves });
  const declared = (type: TokenType) => words(table, type);
  const modifier: Rule = [re`${oneOf(MODIFIERS)}(?![\w'])`, 'Keyword'];
  return {
    ...states,
    root: [
      hashbang,
      whitespace,
      [/\/\/\/(?!\/).*/, 'String.Doc'],
      slashComment,
      [/\(\*\)/, 'Operator'],
      [/\(\*/, 'Comment.Multiline', push('comment')],
      [/(?<!\S)#(?:if|elif|else|endif|light|nowarn|warnon|load|line|time|help|quit|r|I)\b/, 'Comment.Preproc'],
      ...openers,
      [/'(?:[^'\\\n]|\\(?:\d{3}|[xuU][\da-fA-F]+|.))'B?/, 'String.Char'],
      [re`'[${letter}]${tail}`, 'Name.Class'],
      ...numbers({ integerSuffix: /u?[yslnL]|UL|[uIN]|lf|LF/, floatSuffix: /[fFmM]/, leadingDot: false }),
      [/(?:and|do|let|match|return|use|while|yield)!/, word('Name')],
      [re`(?<!\.)\p{Lu}${tail}(?=\.[${letter}])`, 'Name.Namespace', push('qualified')],
      [re`(?<=\.)${name}(?=\()`, 'Name.Function'],
      [re`${name}(?=\()`, word('Name.Function')],
      [name, word('Name')],
      [/\(\)|\[\]/, 'Name.Builtin.Pseudo'],
      [/[-+*/%=<>!?~@^&|$#.,:;()[\]{}]/, 'Operator'],
      ...illegal,
    ],
    qualified: [
      [/\.(?!\.)/, 'Punctuation'],
      [re`\p{Lu}${tail}(?=\.[${letter}])`, 'Name.Namespace'],
      [re`\p{Ll}${tail}|${name}(?=\()`, 'Name.Function', pop],
      [name, 'Name', pop],
      otherwise(pop),
    ],
    binding: [
      blanks,
      modifier,
      [re`${name}(?= +[${letter}(]|\()`, declared('Name.Variable.Call'), replace('parameters')],
      [name, declared('Name.Variable'), pop],
      otherwise(pop),
    ],
    // Up to the first type or pattern.
    parameters: [blanks, [name, declared('Name.Parameter')], otherwise(pop)],
    member: [
      blanks,
      modifier,
      [/member\b/, 'Keyword'],
      [re`(${name})(\.)`, groups('Name', 'Punctuation')],
      [name, declared('Name.Function'), pop],
      otherwise(pop),
    ],
    typeName: [blanks, modifier, [name, declared('Name.Class'), pop], otherwise(pop)],
    path: [
      blanks,
      modifier,
      [/type\b/, 'Keyword'],
      [re`${name}(?:\.${name})*`, declared('Name.Namespace'), pop],
      otherwise(pop),
    ],
    hole: [[/(?::[\w.,#%/ -]*)?\}/, 'String.Interpol', pop], include('braced')],
    doubleHole: [[/\}\}/, 'String.Interpol', pop], include('braced')],
    braces: [[/\}/, 'Operator', pop], include('braced')],
    braced: [[/^(?=\S)/, 'Text', pop], [/\{/, 'Operator', push('braces')], include('root')],
    comment: [
      [/\(\*\)/, 'Comment.Multiline'],
      [/\(\*/, 'Comment.Multiline', push('comment')],
      [/\*\)/, 'Comment.Multiline', pop],
      [/"[^"\n]*"|[\w\s]+|[^]/, 'Comment.Multiline'],
    ],
  };
}

export const fsharp = defineLexer({
  name: 'F#',
  aliases: ['fsharp', 'f#', 'fs', 'fsx', 'fsi'],
  filenames: ['*.fs', '*.fsi', '*.fsx'],
  mimetypes: ['text/x-fsharp'],
  analyse: analyseFsharp,
  states: fsharpStates,
});
