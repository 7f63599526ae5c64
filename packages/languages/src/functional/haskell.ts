import {
  defineLexer,
  groups,
  include,
  type Match,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  when,
  words,
} from '@fencelight/core';
import { between, hashbang, nestedComment } from '../shared/comments.js';
import { numbers } from '../shared/numbers.js';
import { blanks, illegal, letterOrDigit, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseHaskell } from './clues.js';

const KEYWORDS = `_ class data default deriving forall foreign import in infix infixl infixr instance let module newtype
  type where`;
const CONTROL_KEYWORDS = 'case do else if mdo of then';
const CONTROL_NAME = /[A-Z]{2}[A-Z1-4]?/;

/** Without a `|]` somewhere ahead, `[x|` can only start a list comprehension. The text is searched once. */
function quasiQuoteCloses(match: Match): boolean {
  const { memory, end } = match;
  const known = memory.quasiQuoteEnd as number | undefined;
  if (known === undefined || (known >= 0 && known < end)) memory.quasiQuoteEnd = match.indexOf('|]', end);
  return (memory.quasiQuoteEnd as number) >= end;
}

function haskellStates(): States {
  const tail = re`[${letterOrDigit}']*`;
  const variable = re`[\p{Ll}\p{Lo}_]${tail}`;
  const capitalised = re`\p{Lu}${tail}`;
  const moduleName = re`${capitalised}(?:\.${capitalised})*`;
  const symbol = String.raw`-!#$%&*+./<=>?@\\^|~:\p{Sm}\p{So}`;
  const escapeSequence = re`\\(?:\d+|o[0-7]+|x[\da-fA-F]+|\^[@-_]|${CONTROL_NAME}|\S)`;
  // Blank space between two backslashes is a gap, which is how an ordinary string goes on to the next line.
  const escapes: Rule[] = [[re`${escapeSequence}|\\\s+\\?`, 'String.Escape']];
  const word = (fallback: TokenType) =>
    words(
      { 'Keyword.Reserved': KEYWORDS, 'Keyword.Reserved.Control': CONTROL_KEYWORDS, 'Name.Exception': 'error' },
      fallback,
    );
  const openNames: Rule = [/\(/, 'Punctuation', replace('names')];
  return {
    root: [
      hashbang,
      // Indentation is left for local type signatures, which start their line.
      [/\s*\n/, 'Text.Whitespace'],
      [re`^[ \t]+(${variable})(?= +(?:::|∷)\s)`, groups('Name.Function')],
      whitespace,
      [re`--+(?![${symbol}]).*`, 'Comment.Single'],
      [between(/\{-#/, /-\}/), 'Comment.Multiline.Pragma'],
      [/\{-/, 'Comment.Multiline', push('comment')],
      [/^#[ \t]*(?:if|ifn?def|elif|else|endif|define|undef|include|error|warning)\b(?:\\\n|.)*/, 'Comment.Preproc'],
      [/^(?:ghci|Prelude(?: [A-Z][\w.]*)*|\*[A-Z][\w.]*|λ)[>|](?= |$)/, 'Generic.Prompt'],
      [/"""/, 'String', push('multilineString')],
      [/"/, 'String', push('string')],
      // A prime that ends a name is taken with the name, and one that quotes a name has no partner.
      [re`'(?:[^'\\\n]|${escapeSequence})'#?`, 'String.Char'],
      [re`'{0,2}(?:${capitalised}|\[\])`, 'Keyword.Type'],
      ...numbers({ trailingDot: false, leadingDot: false }),

      // Template Haskell's own quotes hold code, as does `[x|x<-xs]`.
      [/\[[edtp]?\|\|?|\|\|?\]/, 'Punctuation'],
      [re`\[(?=${variable}\|[\w' (),:]*<-)`, 'Punctuation'],
      [when(re`\[(?:${moduleName}\.)?${variable}\|`, quasiQuoteCloses), 'String.Delimiter', push('quasiQuote')],

      [/import(?![\w'])/, 'Keyword.Reserved', push('import')],
      [re`(module)\s+(${moduleName})`, groups('Keyword.Reserved', 'Name.Namespace'), push('exports')],
      // These are keywords in one place each, and names anywhere else.
      [/(type|data) +(family|role)(?![\w'])/, groups('Keyword.Reserved', 'Keyword.Reserved')],
      [/(deriving) +(stock|anyclass)(?![\w'])/, groups('Keyword.Reserved', 'Keyword.Reserved')],
      [
        /(foreign) +(import|export) +(\w+)(?: +(safe|unsafe|interruptible)\b)?/,
        groups('Keyword.Reserved', 'Keyword.Reserved', 'Keyword', 'Keyword'),
      ],
      [/^pattern(?= +[A-Z(])|(?<=\\)cases(?![\w'])/, 'Keyword.Pseudo'],
      [re`^${variable}(?=(?: +${variable})+ +[=|]\s)`, word('Name.Function'), push('parameters')],
      [re`\\(?=[\p{Ll}_])`, 'Operator', push('parameters')],
      [re`^${variable}`, word('Name.Function')],
      [variable, word('Name')],
      [/\(\)/, 'Name.Builtin'],
      [/[()[\]{},;`']/, 'Punctuation'],
      [re`:[${symbol}]*`, words({ 'Operator.Word': '::' }, 'Keyword.Type')],
      [re`[${symbol}]+`, words({ 'Operator.Word': '= -> <- => ∷ → ← ⇒' }, 'Operator')],
      ...illegal,
    ],
    parameters: [blanks, [re`(?=cases?(?![\w']))`, 'Text', pop], [variable, word('Name.Parameter')], otherwise(pop)],
    import: [
      blanks,
      [/(?:qualified|as|hiding|safe)(?![\w'])/, 'Keyword'],
      [/"[\w-]+"/, 'String'],
      [moduleName, 'Name.Namespace'],
      openNames,
      otherwise(pop),
    ],
    exports: [whitespace, openNames, otherwise(pop)],
    // A list of imports or exports. One left open ends at `where`, or at the next line that is not indented.
    names: [
      [/\)/, 'Punctuation', pop],
      [/\(/, 'Punctuation', push('names')],
      [/(?=where(?![\w']))|^(?=\w)/, 'Text', pop],
      [re`(module) +(${moduleName})`, groups('Keyword.Reserved', 'Name.Namespace')],
      [/pattern(?= +[A-Z(])/, 'Keyword.Pseudo'],
      [variable, word('Name.Function')],
      include('root'),
    ],
    comment: nestedComment('comment', /\{-/, /-\}/),
    string: stringBody(/"#?/, 'String', { inside: escapes }),
    multilineString: stringBody(/"""/, 'String', { inside: escapes, multiline: true }),
    quasiQuote: [
      [/\|\]/, 'String.Delimiter', pop],
      [/[^|]+|\|/, 'String.Other'],
    ],
  };
}

export const haskell = defineLexer({
  name: 'Haskell',
  aliases: ['haskell', 'hs', 'ghci'],
  filenames: ['*.hs', '*.hs-boot'],
  mimetypes: ['text/x-haskell'],
  analyse: analyseHaskell,
  states: haskellStates,
});
