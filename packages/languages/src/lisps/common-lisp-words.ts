// The symbols of the package COMMON-LISP.

export const SPECIAL_OPERATORS = `block catch declare eval-when flet function go if labels lambda let let* load-time-value
  locally macrolet multiple-value-call multiple-value-prog1 progn progv quote return-from setq symbol-macrolet tagbody the
  throw unwind-protect`;
export const DECLARATIONS = 'dynamic-extent ftype ignorable ignore inline notinline optimize special type';
export const LAMBDA_KEYWORDS = '&allow-other-keys &aux &body &environment &key &optional &rest &whole';
export const FUNCTION_DEFINERS = 'defgeneric define-compiler-macro define-modify-macro defmacro defmethod defun';

export const MACROS = `and assert case ccase check-type cond ctypecase decf declaim defclass defconstant define-condition
  define-method-combination define-setf-expander define-symbol-macro defpackage defparameter defsetf defstruct deftype
  defvar destructuring-bind do do* do-all-symbols do-external-symbols do-symbols dolist dotimes ecase etypecase
  handler-bind handler-case ignore-errors in-package incf loop loop-finish multiple-value-bind multiple-value-list
  multiple-value-setq nth-value or pop print-unreadable-object prog prog* prog1 prog2 psetf psetq push pushnew remf
  restart-bind restart-case return rotatef setf shiftf step time trace typecase unless untrace when with-accessors
  with-compilation-unit with-hash-table-iterator with-input-from-string with-open-file with-open-stream
  with-output-to-string with-simple-restart with-slots with-standard-io-syntax`;

export const FUNCTIONS = `* + - / /= 1+ 1- < <= = > >= abs acons acos adjoin adjust-array alpha-char-p alphanumericp append
  apply aref array-dimension array-dimensions array-element-type array-rank array-total-size arrayp ash asin assoc
  assoc-if atan atom bit both-case-p boundp break butlast byte caaar caadr caar cadar cadddr caddr cadr call-next-method
  car cdaar cdadr cdar cddar cddddr cdddr cddr cdr ceiling cerror change-class char char-code char-downcase char-equal
  char-name char-upcase char/= char< char<= char= char> char>= character characterp class-name class-of close clrhash
  code-char coerce compile compile-file complement complex concatenate cons consp constantly constantp copy-alist
  copy-list copy-seq copy-tree cos count count-if count-if-not decode-universal-time delete delete-duplicates
  delete-file delete-if delete-if-not denominator describe digit-char digit-char-p directory documentation dpb eighth elt
  encode-universal-time endp eq eql equal equalp error eval evenp every exp export expt fboundp fdefinition fifth
  file-length file-position fill fill-pointer find find-class find-if find-if-not find-package find-symbol finish-output
  first float floatp floor fmakunbound force-output format fourth fresh-line funcall functionp gcd gensym get
  get-internal-real-time get-output-stream-string get-setf-expansion get-universal-time getf gethash hash-table-count
  hash-table-p hash-table-size hash-table-test identity imagpart import initialize-instance integer-length integerp
  intern intersection invoke-restart isqrt keywordp last lcm ldb ldiff length list list* list-length listp load log
  logand logbitp logcount logior lognot logtest logxor lower-case-p macro-function macroexpand macroexpand-1 make-array
  make-condition make-hash-table make-instance make-list make-package make-pathname make-sequence make-string
  make-string-input-stream make-string-output-stream make-symbol makunbound map map-into mapc mapcan mapcar mapcon
  maphash mapl maplist max member member-if merge merge-pathnames min minusp mismatch mod namestring nbutlast nconc
  ninth not notany notevery nreconc nreverse nth nthcdr null numberp numerator oddp open package-name pairlis
  parse-integer pathname pathname-directory pathname-name pathname-type peek-char plusp position position-if
  position-if-not pprint prin1 prin1-to-string princ princ-to-string print print-object probe-file proclaim provide
  random rassoc rational rationalp read read-byte read-char read-from-string read-line read-sequence realp realpart
  reduce rem remhash remove remove-duplicates remove-if remove-if-not replace require rest revappend reverse round
  row-major-aref rplaca rplacd sbit schar search second set set-difference set-dispatch-macro-character
  set-macro-character seventh shadow signal signum sin sixth sleep slot-boundp slot-value some sort sqrt stable-sort
  streamp string string-capitalize string-downcase string-equal string-left-trim string-lessp string-right-trim
  string-trim string-upcase string/= string< string<= string= string> string>= stringp sublis subseq subsetp subst
  substitute substitute-if subtypep svref sxhash symbol-function symbol-name symbol-package symbol-plist symbol-value
  symbolp tan tenth terpri third tree-equal truename truncate type-of typep union unread-char upper-case-p use-package
  values values-list vector vector-pop vector-push vector-push-extend vectorp warn write write-byte write-char
  write-line write-sequence write-string write-to-string y-or-n-p zerop`;

export const TYPES = `arithmetic-error base-char base-string bignum boolean condition division-by-zero double-float
  end-of-file file-error fixnum keyword long-float parse-error program-error reader-error serious-condition short-float
  signed-byte simple-array simple-base-string simple-bit-vector simple-condition simple-error simple-string
  simple-type-error simple-vector simple-warning single-float standard-char stream-error style-warning type-error
  unbound-variable undefined-function unsigned-byte warning`;
export const CLASSES = `array bit-vector built-in-class class file-stream generic-function hash-table integer method number
  package random-state ratio readtable real restart sequence standard-class standard-object stream string-stream
  structure-object symbol`;
