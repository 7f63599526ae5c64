import { closing, defineLexer, groups, otherwise, pop, push, re, remember, type States, words } from '@fencelight/core';
import { blanks, stray } from '../shared/patterns.js';
import { quotedLines, stringBody } from '../shared/strings.js';
import { analyseRacket } from './clues.js';
import { commentStates, dispatchMark, schemeData, stringEscape, symbol } from './scheme-reader.js';
import { PROCEDURES, SYNTAX } from './scheme-words.js';

const DEFINERS = `define define-syntax define-syntax-rule define/contract define/match define/override define/private
  define/public`;
const LOOPS = 'and fold first hash last list lists or product set sum vector';
const OWN_SYNTAX = `-> ->* ->i all-defined-out all-from-out begin-for-syntax begin0 class class* contract-out
  define-for-syntax define-struct define-syntaxes except-in except-out field for for* for-label for-syntax get-field
  inherit inherit-field init init-field interface lazy let/cc let/ec letrec-values local match match* match-define
  match-lambda match-let match-let* mixin module module* module+ new only-in override prefix-in private provide
  provide/contract public rename-in rename-out require send send* set!-values set-field! stream stream-cons struct
  struct-copy struct-out submod super super-new syntax/loc this thunk time unit with-handlers`;
const OWN_PROCEDURES = `add1 and/c andmap any/c append* append-map argmax argmin arithmetic-shift assf bitwise-and bitwise-ior
  bitwise-xor box build-list build-path build-string build-vector bytes bytes->string/utf-8 bytes-length bytes-ref bytes?
  compose cons? const count curry curryr dict-ref displayln drop drop-right empty empty? eof eprintf exact-floor
  exact-nonnegative-integer? exact-positive-integer? exact-round exn-message exn:fail exn:fail:contract? exn:fail? false
  false? filter-map filter-not findf first flatten flush-output foldl foldr fourth fprintf group-by hash hash->list
  hash-count hash-has-key? hash-keys hash-ref hash-ref! hash-remove hash-remove! hash-set hash-set! hash-update
  hash-update! hash-values hash? hasheq identity in-hash in-lines in-list in-naturals in-range in-set in-string
  in-value in-vector index-of integer-sqrt last list* list->set list-set list/c listof make-hash make-hasheq
  make-immutable-hash negate null object% or/c ormap partition pi pretty-print print printf println
  quotient/remainder raise-argument-error range regexp regexp-match regexp-match* regexp-match? regexp-replace
  regexp-replace* regexp-split remove remove* remove-duplicates rest second set set->list set-add set-box! set-count
  set-member? set-remove set-union shuffle sleep split-at sqr string->bytes/utf-8 string-contains? string-prefix?
  string-replace string-suffix? string-trim sub1 sync syntax->list syntax-e take take-right third thread true unbox
  void void? writeln ~a ~r ~s ~v`;

function racketStates(): States {
  const loops = LOOPS.replace(/\w+/g, 'for/$& for*/$&');
  const table = {
    Keyword: `${SYNTAX} ${OWN_SYNTAX} ${DEFINERS} ${loops}`,
    'Name.Builtin': `${PROCEDURES} ${OWN_PROCEDURES}`,
  };
  return {
    root: [
      [/(#lang|#reader)( +)(\S+)/, groups('Keyword.Namespace', 'Text.Whitespace', 'Name.Namespace')],
      [/#?"/, 'String.Double', push('string')],
      [re`#[rp]x#?${quotedLines('"')}`, 'String.Regex'],
      [/#<<(.+)\n?/, 'String.Heredoc', remember('hereString', 1)],
      [/'(?=[\p{L}_*<>=!?:])/u, 'Operator', push('quotedSymbol')],
      ...schemeData(),
      [symbol, words(table, 'Name', { moves: { [DEFINERS]: push('header') } })],
      dispatchMark,
      stray,
    ],
    header: [blanks, [/\(/, 'Punctuation'], [re`(?<=\()${symbol}`, words(table, 'Name.Function'), pop], otherwise(pop)],
    quotedSymbol: [[symbol, 'String.Symbol', pop], otherwise(pop)],
    string: stringBody(/"/, 'String.Double', { inside: [stringEscape], multiline: true }),
    hereString: [
      [closing(/^(.+)$/, 1), 'String.Heredoc', pop],
      [/.+|\n/, 'String.Heredoc'],
    ],
    ...commentStates(),
  };
}

export const racket = defineLexer({
  name: 'Racket',
  aliases: ['racket', 'rkt'],
  filenames: ['*.rkt', '*.rktd', '*.rktl'],
  mimetypes: ['text/x-racket', 'application/x-racket'],
  analyse: analyseRacket,
  states: racketStates,
});
