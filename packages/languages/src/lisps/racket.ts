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
  remember,
  replace,
  type States,
  type Words,
  words,
} from '@fencelight/core';
import { nestedComment } from '../shared/comments.js';
import { blanks, stray } from '../shared/patterns.js';
import { quotedLines, stringBody } from '../shared/strings.js';
import { analyseRacket } from './clues.js';
import { commentStates, dispatchMark, hereString, part, schemeData, stringEscape } from './scheme-reader.js';
import { PROCEDURES, SYNTAX } from './scheme-words.js';

const DEFINERS = `define define-syntax define-syntax-rule define/contract define/match define/override define/private
  define/public`;
const LOOPS = 'and fold foldr first hash hasheq hasheqv last list lists or product set sum vector';
const OWN_SYNTAX = `-> ->* ->i all-defined-out all-from-out begin-for-syntax begin0 class class* contract-out
  define-for-syntax define-struct define-syntaxes except-in except-out field for for* for-label for-syntax get-field
  inherit inherit-field init init-field interface lazy let/cc let/ec letrec-values local match match* match-define
  match-lambda match-let match-let* mixin module module* module+ new only-in override prefix-in private provide
  provide/contract public rename-in rename-out require send send* set!-values set-field! stream stream-cons struct
  struct-copy struct-out submod super super-new syntax/loc this thunk time unit with-handlers
  #%app #%datum #%module-begin #%provide #%require #%top augment case-> define-logger define-match-expander
  define-sequence-syntax define-values-for-syntax define/augment for-meta for-template letrec-syntaxes
  match-define-values match-lambda* match-let-values match-letrec parameterize* quasisyntax/loc recursive-contract
  unsyntax-splicing with-continuation-mark with-handlers*`;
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
  void void? writeln ~a ~r ~s ~v
  absolute-path? add-between bound-identifier=? bytes->string/latin-1 bytes-append call-with-output-string channel-get
  channel-put check-duplicates complete-path? compose1 cons/c copy-file copy-port current-command-line-arguments
  current-directory current-inexact-milliseconds current-namespace current-seconds delete-directory dict-set dict?
  directory-exists? directory-list dynamic-require exact-ceiling exn? explode-path file->lines file->string
  free-identifier=? generate-temporaries hash-empty? hash-for-each hash-map hash-ref-key hash/c in-port in-stream
  list->bytes make-bytes make-channel make-directory make-directory* make-semaphore make-temporary-file make-weak-hash
  mcar mcdr mcons memf non-empty-listof non-empty-string? open-input-bytes open-output-bytes parameter/c path->string
  path->complete-path path-string? path? port->string pregexp raise-arguments-error raise-syntax-error raise-user-error
  read-bytes read-syntax regexp-quote relative-path? semaphore-post semaphore-wait set-mcar! set-mcdr! set? simplify-path
  split-path stream-first stream-rest string->keyword string->path string-append* subbytes sync/timeout syntax-local-value
  syntax-property syntax? thread-wait vectorof write-bytes`;

/** Bars and backslashes may quote any part of a symbol. */
const quoting = /\|[^|\n]*\||\\./;
const symbol = re`(?:${quoting}|#%|[^\s()[\]{}",'\x60;#])(?:${quoting}|${part})*`;

/** The reader of Scribble, in which `@name[data]{text}` is a call. `mark` is its `@`. */
function atExpressions(mark: string, word: Words): States {
  const commands: Rule[] = [
    [re`${mark};\{`, 'Comment.Multiline', push('skippedText')],
    [re`${mark};.*`, 'Comment.Single'],
    [re`${mark}`, 'Operator', push(`${mark}command`)],
  ];
  const rest = replace(`${mark}rest`);
  return {
    [`${mark}code`]: [...commands, include('code')],
    [`${mark}page`]: [...commands, [re`[^${mark}\n]+|\n`, 'Text']],
    [`${mark}command`]: [
      [/\(/, 'Punctuation', replace(`${mark}rest`, `${mark}data`)],
      [quotedLines('"'), 'String.Double', pop],
      [/\|[^|{\n]*\|/, 'Name', pop],
      [/[^\s()[\]{}",'`;|]+/, word, rest],
      otherwise(rest),
    ],
    [`${mark}rest`]: [
      [/\[/, 'Punctuation', push(`${mark}data`)],
      [/\{/, 'Punctuation', replace(`${mark}text`)],
      [/\|\{/, 'Punctuation', replace('verbatim')],
      otherwise(pop),
    ],
    [`${mark}data`]: [
      [/[([]/, 'Punctuation', push(`${mark}data`)],
      [/[)\]]/, 'Punctuation', pop],
      // The state `header` would take a bracket that must be counted here.
      [re`(${oneOf(DEFINERS)})[ \t]*(\()(${symbol})?`, groups('Keyword', 'Punctuation', word), push(`${mark}data`)],
      include(`${mark}code`),
    ],
    [`${mark}text`]: [
      [/\{/, 'Punctuation', push(`${mark}text`)],
      [/\}/, 'Punctuation', pop],
      ...commands,
      [re`[^${mark}{}\n]+|\n`, 'Text'],
    ],
  };
}

function racketStates(): States {
  const loops = LOOPS.replace(/\w+/g, 'for/$& for*/$&');
  const table = {
    Keyword: `${SYNTAX} ${OWN_SYNTAX} ${DEFINERS} ${loops}`,
    'Name.Builtin': `${PROCEDURES} ${OWN_PROCEDURES}`,
  };
  const command = words(table, 'Name.Function');
  const moves = { [DEFINERS]: push('header'), 'lambda λ': push('formals'), 'define-struct struct': push('structure') };
  const language = groups('Keyword.Namespace', 'Name.Namespace');
  return {
    ...atExpressions('@', command),
    ...atExpressions('◊', command),
    skippedText: nestedComment('skippedText', /\{/, /\}/),
    verbatim: [
      [/\}\|/, 'Punctuation', pop],
      [/[^}]+|\}/, 'Text'],
    ],
    root: [
      [/(#lang) +(at-exp +\S+)/, language, push('@code')],
      [/(#lang) +(pollen\/mode +\S+)/, language, push('◊code')],
      [/(#lang) +(scribble\/\S+)/, language, push('@page')],
      [/(#lang) +(pollen\S*)/, language, push('◊page')],
      include('code'),
    ],
    code: [
      [/(#lang|#reader) +(\S+)/, language],
      [/#?"/, 'String.Double', push('string')],
      [re`#[rp]x#?${quotedLines('"')}`, 'String.Regex'],
      [/#<<(.+)\n?/, 'String.Heredoc', remember('hereString', 1)],
      [/'(?=[\p{L}_*<>=!?:$%&/^~|]|[+-][^\d.i])/u, 'Operator', push('quotedSymbol')],
      [/['#](?=\()/, 'Operator', push('quotedList')],
      ...schemeData(),
      [re`(?<=\()${symbol}`, words(table, 'Name.Function', { moves })],
      [symbol, words(table, 'Name', { moves })],
      dispatchMark,
      stray,
    ],
    header: [blanks, [/\(/, 'Punctuation'], [re`(?<=\()${symbol}`, command, pop], otherwise(pop)],
    structure: [blanks, [symbol, 'Name.Class'], [/\(/, 'Punctuation', replace('fields')], otherwise(pop)],
    fields: [blanks, [re`(?=[a-zA-Z_])${symbol}`, 'Name.Property.Field'], otherwise(pop)],
    formals: [blanks, [/\(/, 'Punctuation', replace('parameters')], otherwise(pop)],
    parameters: [blanks, [re`(?=[a-zA-Z_])${symbol}`, 'Name.Parameter'], otherwise(pop)],
    quotedList: [[/\(/, 'Punctuation'], blanks, [re`(?=[a-zA-Z])${symbol}`, 'String.Symbol'], otherwise(pop)],
    quotedSymbol: [[symbol, 'String.Symbol', pop], otherwise(pop)],
    string: stringBody(/"/, 'String.Double', { inside: [stringEscape], multiline: true }),
    hereString,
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
