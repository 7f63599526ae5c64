import {
  closing,
  defineLexer,
  include,
  oneOf,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  remember,
  replace,
  type States,
  type TokenType,
  words,
} from '@fencelight/core';
import { between, blockComment, hashbang, nestedComment, slashComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, identifier, illegal, letter, whitespace } from '../shared/patterns.js';
import { backslashEscape, printfField, quoted, stringBody } from '../shared/strings.js';
import { capitalized, constantName, lambdaParameters, typesFirst } from '../shared/types-first.js';
import { analyseD } from './clues.js';

const WORDS = {
  Keyword: `asm assert break case cast catch continue debug default delete do else finally for foreach foreach_reverse goto
    if import in invariant is mixin module new out pragma return switch throw try typeid typeof unittest version while with
    __parameters __rvalue __traits __vector`,
  'Keyword.Storage': 'alias auto class delegate enum function interface struct template union',
  'Keyword.Modifier': `abstract align const deprecated export extern final immutable inout lazy nothrow override package
    private protected public pure ref scope shared static synchronized __gshared`,
  'Keyword.Self': 'super this',
  'Keyword.Constant': 'false null true',
  'Keyword.Type': `bool byte cdouble cent cfloat char creal dchar double float idouble ifloat int ireal long real short ubyte
    ucent uint ulong ushort void wchar`,
  'Keyword.Pseudo': `__DATE__ __EOF__ __FILE__ __FILE_FULL_PATH__ __FUNCTION__ __LINE__ __MODULE__ __PRETTY_FUNCTION__
    __TIME__ __TIMESTAMP__ __VENDOR__ __VERSION__`,
  'Name.Builtin': 'dstring noreturn ptrdiff_t size_t string wstring',
};

/** `q"(…)"` and its like, in which the brackets nest. */
function bracketedStrings(): { openers: Rule[]; states: States } {
  const openers: Rule[] = [];
  const states: States = { lastQuote: [[/"[cwd]?/, 'String', pop], otherwise(pop)] };
  for (const [open, close] of ['()', '[]', '{}', '<>']) {
    openers.push([re`q"${oneOf(open)}`, 'String', push('lastQuote', open)]);
    states[open] = nestedComment(open, oneOf(open), oneOf(close), 'String');
  }
  return { openers, states };
}

function dStates(): States {
  const moves = { 'class enum interface struct template union': push('declared'), 'import module': push('modules') };
  const word = (fallback: TokenType) => words(WORDS, fallback, { moves });
  const comments: Rule[] = [slashComment, blockComment, [/\/\+/, 'Comment.Multiline', push('comment')]];
  const { openers, states } = bracketedStrings();
  const declarations = typesFirst({
    name: identifier,
    vocabulary: WORDS,
    punctuation: '( ) [ ] , .',
    comments,
    typeName: capitalized,
    beforeName: re`(?:\[\w*\]|\*)*[ \t]+[${letter}]`,
    qualifier: '.',
    generic: false,
    prefixes: 'cast new throw',
    infixes: 'in is',
    headers: 'for foreach foreach_reverse if switch while',
  });
  const closingQuote = /"[cwd]?/;
  return {
    ...declarations.states,
    ...states,
    root: [
      hashbang,
      whitespace,
      ...comments,
      [/#line\b.*/, 'Comment.Preproc'],
      ...openers,
      [re`q"(${identifier})\n`, 'String', remember('heredoc', 1)],
      [/q"([^\s\w])/, 'String', remember('delimited', 1)],
      [/i?q\{/, 'String', push('tokens')],
      [/i"/, 'String', push('interpolated')],
      [/(?:[rx]"[^"]*"?|i?`[^`]*`?)[cwd]?/, 'String'],
      [/"/, 'String', push('string')],
      [/'(?:[^'\\\n]|\\.[\w;]*)'/, 'String.Char'],
      // `L` makes a `real` of a fraction, but a `long` of a whole number.
      [/(?:\d[\d_]*\.\d[\d_]*(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+|0[xX][\w.]+[pP][+-]?\d+)Li?/, 'Number.Float'],
      ...numbers({ integerSuffix: /L[uU]?|[uU]L?/, floatSuffix: /[fF]i?|L?i/ }),
      [re`@${identifier}?`, 'Name.Decorator'],
      lambdaParameters(/=>/),
      ...declarations.parentheses,
      ...declarations.types,
      [constantName, 'Name.Constant'],
      [capitalized, word('Name.Class')],
      [re`${identifier}(?=\(|![\w("])`, word('Name.Function')],
      [re`(?<=\.)${identifier}`, words(WORDS, 'Name.Property')],
      [identifier, word('Name')],
      [/=>/, 'Operator.Arrow'],
      [/[-+*/%&|^~<>=?$]/, 'Operator'],
      [/!(?==)|(?<!\w)!/, 'Operator'],
      [/[()[\]{};:,.!]/, 'Punctuation'],
      ...illegal,
    ],
    // `enum size = 4` declares a constant.
    declared: [blanks, [capitalized, 'Name.Class', pop], otherwise(pop)],
    modules: [blanks, [identifier, 'Name.Namespace'], [/[,.]/, 'Punctuation'], otherwise(pop)],
    comment: nestedComment('comment', /\/\+/, /\+\//),
    string: stringBody(closingQuote, 'String', { inside: [backslashEscape, printfField], multiline: true }),
    interpolated: [[/\$\(/, 'String.Interpol', push('field')], include('string')],
    field: [[/\)/, 'String.Interpol', pop], include('parentheses')],
    // A token string holds whole tokens, so a brace in a string or a comment does not count.
    tokens: [
      [/\{/, 'String', push('tokens')],
      [/\}/, 'String', pop],
      [re`${quoted('"')}|\x60[^\x60\n]*\x60|'\\?.'|//.*|${between(/\/\*/, /\*\//)}|[\w\s]+|[^]`, 'String'],
    ],
    heredoc: [
      [closing(/^(\w+)"/, 1), 'String', pop],
      [/.+|\n/, 'String'],
    ],
    delimited: [
      [closing(/([^\s\w])(?=")/, 1), 'String', replace('lastQuote')],
      [/[\w\s]+|[^]/, 'String'],
    ],
  };
}

export const d = defineLexer({
  name: 'D',
  aliases: ['d', 'dlang'],
  filenames: ['*.d', '*.di'],
  mimetypes: ['text/x-dsrc'],
  analyse: analyseD,
  states: dStates,
});
