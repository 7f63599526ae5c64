import { defineLexer, groups, include, pop, push, re, type States, type TokenType, words } from '@fencelight/core';
import { blockComment, hashbang } from '../shared/comments.js';
import { endOfInput, illegal, letterOrDigit, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseProlog } from './clues.js';

function prologStates(): States {
  const atom = re`[\p{Ll}\p{Lo}][${letterOrDigit}]*`;
  const escapeSequence = /\\(?:x[\da-fA-F]+\\?|[0-7]+\\?|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])/;
  const quotedText = (quote: string, type: TokenType, multiline = false) =>
    stringBody(re`${quote}(?!${quote})`, type, {
      inside: [[re`${escapeSequence}|${quote}${quote}`, 'String.Escape']],
      multiline,
    });
  const sign = /[-+*/\\^<>=~:.?@#&$\p{Sm}]/u;
  return {
    root: [
      hashbang,
      whitespace,
      [/%.*/, 'Comment.Single'],
      blockComment,
      [re`0'(?:${escapeSequence}|''|[^\\\n])`, 'String.Char'],
      [/0x[\da-fA-F]+/, 'Number.Hex'],
      [/0o[0-7]+/, 'Number.Oct'],
      [/0b[01]+/, 'Number.Bin'],
      [/\d+(?:\.\d+(?:[eE][+-]?\d+|Inf|NaN)?|[eE][+-]?\d+)/, 'Number.Float'],
      [/\d\d?'[\da-zA-Z]+|\d+(?:_\d+)*(?:r\d+)?/, 'Number.Integer'],
      // A quasi quotation holds the text of another language.
      [/\{\|(?=[a-z])/, 'Punctuation', push('quasiQuotation')],
      [/"/, 'String.Double', push('string')],
      [/'/, 'String.Atom', push('quotedAtom')],
      [/`/, 'String.Backtick', push('codes')],
      // A functor, a predicate's indicator, or the head of a rule without arguments.
      [re`${atom}(?=\(|//?\d| *(?::-|-->))`, 'Name.Function'],
      [re`${atom}(?=:[a-z])`, 'Name.Namespace'],
      [atom, words({ Operator: 'div divmod is mod rdiv rem xor' }, 'String.Atom')],
      [re`[\p{Lu}_][${letterOrDigit}]*`, words({ Keyword: '_' }, 'Name.Variable')],
      [/[()[\]{},;|!]/, 'Punctuation'],
      [re`${sign}+`, words({ Punctuation: '. :- --> ?-' }, 'Operator')],
      ...illegal,
    ],
    quasiQuotation: [
      [re`(\|\|)([^]*?)(\|\}|${endOfInput})`, groups('Punctuation', 'String.Other', 'Punctuation'), pop],
      [/\}/, 'Punctuation', pop],
      include('root'),
    ],
    string: quotedText('"', 'String.Double', true),
    quotedAtom: quotedText("'", 'String.Atom'),
    codes: quotedText('`', 'String.Backtick'),
  };
}

export const prolog = defineLexer({
  name: 'Prolog',
  aliases: ['prolog', 'swipl', 'swi-prolog'],
  filenames: ['*.prolog', '*.pro', '*.ecl', '*.plt'],
  aliasFilenames: ['*.pl'],
  mimetypes: ['text/x-prolog'],
  analyse: analyseProlog,
  states: prologStates,
});
