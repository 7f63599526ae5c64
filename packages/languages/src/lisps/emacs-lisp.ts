import { defineLexer, push, re, type States, words } from '@fencelight/core';
import { hashbang } from '../shared/comments.js';
import { stray, whitespace } from '../shared/patterns.js';
import { stringBody } from '../shared/strings.js';
import { analyseEmacsLisp } from './clues.js';
import { definedName, lineComment, lispNumbers, quotes } from './reader.js';

const SPECIAL_FORMS = `and catch cond condition-case defconst defvar function if interactive let let* or prog1 prog2 progn
  quote save-current-buffer save-excursion save-restriction setq setq-default unwind-protect while`;
const FUNCTION_DEFINERS = `cl-defgeneric cl-defmacro cl-defmethod cl-defun define-derived-mode define-inline
  define-minor-mode defmacro defsubst defun`;
const MACROS = `and-let* cl-assert cl-block cl-case cl-decf cl-defstruct cl-destructuring-bind cl-flet cl-incf cl-labels
  cl-letf cl-loop cl-pushnew cl-return declare declare-function defadvice defalias defclass defcustom defface defgroup
  define-advice define-globalized-minor-mode deftheme defvar-keymap defvar-local dolist dotimes eval-and-compile
  eval-when-compile if-let if-let* ignore-errors lambda named-let pcase pcase-dolist pcase-let pcase-let* pop provide
  push require rx save-match-data save-selected-window save-window-excursion setf setopt setq-local thread-first
  thread-last throw unless use-package when when-let when-let* with-current-buffer with-eval-after-load
  with-no-warnings with-output-to-string with-selected-window with-silent-modifications with-syntax-table
  with-temp-buffer with-temp-file`;
const PRIMITIVES = `% * + - / /= 1+ 1- < <= = > >= abs append apply aref arrayp aset assoc assq atom autoload backward-char
  beginning-of-line bobp bolp boundp buffer-file-name buffer-list buffer-live-p buffer-local-value buffer-modified-p
  buffer-name buffer-string buffer-substring buffer-substring-no-properties bufferp call-interactively call-process
  capitalize car car-safe cdr cdr-safe ceiling char-after char-before char-to-string commandp completing-read concat cons
  consp copy-marker copy-sequence current-buffer current-column current-time default-value define-key delete
  delete-char delete-file delete-process delete-region delq directory-file-name directory-files downcase elt end-of-line
  eobp eolp eq eql equal erase-buffer eval eval-buffer expand-file-name fboundp featurep file-directory-p file-exists-p
  file-name-as-directory file-name-directory file-name-nondirectory file-readable-p float floor format format-message
  format-time-string forward-char forward-line fset funcall functionp get get-buffer get-buffer-create
  get-buffer-process get-text-property gethash goto-char identity insert insert-file-contents integerp intern
  intern-soft keywordp kill-buffer length line-beginning-position line-end-position list listp load logand logior
  looking-at lookup-key macroexpand make-hash-table make-list make-local-variable make-overlay make-process
  make-sparse-keymap make-string make-symbol make-variable-buffer-local make-vector mapc mapcar mapconcat maphash
  match-beginning match-data match-end max member memq message min mod modify-syntax-entry narrow-to-region nconc
  nlistp nreverse nth nthcdr null number-to-string numberp overlay-get overlay-put plist-get plist-member plist-put point
  point-marker point-max point-min prin1 prin1-to-string princ print process-buffer process-send-string propertize put
  put-text-property puthash random rassoc rassq re-search-backward re-search-forward read read-from-minibuffer
  read-string regexp-quote remhash replace-match reverse round run-hook-with-args run-hooks search-backward
  search-forward select-window selected-frame selected-window sequencep set set-buffer set-default set-marker setcar
  setcdr skip-chars-backward skip-chars-forward sort string string-equal string-lessp string-match string-to-char
  string-to-number string< string= stringp substring substring-no-properties symbol-function symbol-name symbol-value
  symbolp truncate upcase vconcat vector vectorp widen window-buffer write-region yes-or-no-p`;

function emacsLispStates(): States {
  const part = /[^\s()[\]"',;`]/;
  const rest = /(?:\\.|[^\s()[\]"',;`\\])*/;
  const symbol = re`(?:\\.|[^\s()[\]"',;\x60\\#])${rest}`;
  const escapeSequence = /\\(?:N\{[^}\n]*\}|x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|[^])/;
  const word = words(
    {
      Keyword: SPECIAL_FORMS,
      'Keyword.Pseudo': '&body &key &optional &rest',
      'Name.Builtin': `${FUNCTION_DEFINERS} ${MACROS}`,
      'Name.Function': PRIMITIVES,
      'Name.Exception': 'error signal user-error warn',
      'Name.Constant': 't nil',
      Operator: '.',
    },
    'Name.Variable',
    { moves: { [FUNCTION_DEFINERS]: push('definition') } },
  );
  return {
    root: [
      hashbang,
      whitespace,
      lineComment,
      [/[()[\]]/, 'Punctuation'],
      [/^ELISP>/, 'Generic.Prompt'],
      [/"/, 'String', push('string')],
      [re`\?(?:\\[ACHMSs]-|\\\^)*(?:${escapeSequence}|[^\\\n])`, 'String.Char'],
      ...lispNumbers(part),
      [re`[+-]?\d+\.\d+e\+(?:INF|NaN)`, 'Number.Float'],
      [re`:${rest}`, 'Name.Builtin'],
      [re`(?:'|#:)${symbol}`, 'String.Symbol'],
      quotes,
      [symbol, word],
      [/#'/, 'Name.Function'],
      [/#(?:\d+[=#]|s(?=\()|[$^&])?/, 'Operator'],
      stray,
    ],
    definition: definedName(symbol, 'Name.Function'),
    string: stringBody(/"/, 'String', {
      inside: [
        [escapeSequence, 'String.Escape'],
        // How a doc string refers to a symbol.
        [/`[\w*+/<=>!?:-]+'/, 'String.Symbol'],
      ],
      multiline: true,
    }),
  };
}

export const emacsLisp = defineLexer({
  name: 'EmacsLisp',
  aliases: ['emacs-lisp', 'elisp', 'emacs', 'el'],
  filenames: ['*.el', '.emacs', '.spacemacs'],
  mimetypes: ['text/x-elisp', 'application/x-elisp'],
  analyse: analyseEmacsLisp,
  states: emacsLispStates,
});
