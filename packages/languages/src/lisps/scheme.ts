import { defineLexer, otherwise, pop, push, re, remember, type States, type TokenType, words } from '@fencelight/core';
import { stray } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseScheme } from './clues.js';
import { commentStates, dispatchMark, hereString, schemeData, stringEscape, symbol } from './scheme-reader.js';
import { PROCEDURES, SYNTAX } from './scheme-words.js';

const OWN_SYNTAX = `cond-expand define* define-library define-macro define-module define-public define-record-type
  define-syntax-rule eval-when export import lambda* letrec* library load match use-modules`;
const OWN_PROCEDURES = `1+ 1- any append-map assert assoc-ref assq-ref bytevector bytevector-append bytevector-copy bytevector-length bytevector-u8-ref
  bytevector-u8-set! bytevector? call-with-output-string call-with-port catch close-port cons* delay-force digit-value
  count drop eof-object every filter-map first fold fold-right last reduce remove second take error-object-irritants error-object-message error-object? exact floor-quotient floor-remainder floor/
  flush-output-port guard hash-ref hash-set! inexact iota list-copy list-set! make-bytevector make-hash-table
  make-promise raise-continuable read-u8 set-car! set-cdr! square string->utf8 string->vector string-for-each string-map
  string-null? syntax-error throw truncate-quotient truncate-remainder truncate/ utf8->string vector-for-each
  with-exception-handler write-u8`;

function schemeStates(): States {
  const word = (fallback: TokenType) =>
    words({ Keyword: `${SYNTAX} ${OWN_SYNTAX}`, 'Name.Builtin': `${PROCEDURES} ${OWN_PROCEDURES}` }, fallback);
  return {
    root: [
      [/"/, 'String', push('string')],
      // Guile hides the shell's part of a script in a comment, quotes symbols in braces, and stages code with `#~`.
      [/#![ /].*\n(?:.*\n){0,8}?!#/, 'Comment.Hashbang'],
      [/#\{[^}\n]*\}#/, 'Name.Variable'],
      [/#(?:~|[$+]@?)/, 'Operator'],
      // Gauche's regular expressions and Chicken's here strings.
      [/#\/(?:[^\\/\n]|\\.)*\/i?/, 'String.Regex'],
      [/#<[<#](\w+)\n/, 'String.Heredoc', remember('hereString', 1)],
      [re`'${symbol}`, 'String.Symbol'],
      [/['#](?=\()/, 'Operator', push('quotedList')],
      ...schemeData(),
      [re`(?<=\()${symbol}`, word('Name.Function')],
      [symbol, word('Name.Variable')],
      dispatchMark,
      stray,
    ],
    // Its head is not called.
    quotedList: [[/\(/, 'Punctuation'], [re`(?=[a-zA-Z])${symbol}`, 'Name.Variable', pop], otherwise(pop)],
    string: stringBody(/"/, 'String', { inside: [stringEscape], multiline: true }),
    hereString,
    ...commentStates(),
  };
}

export const scheme = defineLexer({
  name: 'Scheme',
  aliases: ['scheme', 'scm', 'guile', 'r6rs', 'r7rs'],
  filenames: ['*.scm', '*.ss', '*.sld', '*.sls', '*.sps'],
  mimetypes: ['text/x-scheme', 'application/x-scheme'],
  analyse: analyseScheme,
  states: schemeStates,
});
