/** The syntax that the reports on Scheme define, and that Racket has too. */
export const SYNTAX = `_ => and begin case case-lambda cond define define-syntax define-values delay do else if include
  lambda λ let let* let*-values let-syntax let-values letrec letrec-syntax or parameterize quasiquote quasisyntax quote
  set! syntax syntax-case syntax-rules unless unquote unquote-splicing unsyntax when with-syntax`;

export const PROCEDURES = `* + - / < <= = > >= abs acos angle append apply asin assoc assq assv atan boolean=? boolean? caaar
  caadr caar cadar cadddr caddr cadr call-with-current-continuation call-with-input-file call-with-output-file
  call-with-values call/cc car cdaar cdadr cdar cddar cddddr cdddr cddr cdr ceiling char->integer char-alphabetic?
  char-ci=? char-downcase char-lower-case? char-numeric? char-ready? char-upcase char-upper-case? char-whitespace?
  char<=? char<? char=? char>=? char>? char? close-input-port close-output-port complex? cons cos current-error-port
  current-input-port current-output-port datum->syntax delete-file denominator display dynamic-wind eof-object?
  eq? equal? eqv? error eval even? exact->inexact exact-integer? exact? exit exp expt file-exists? filter floor for-each
  force format gcd gensym get-output-string identifier? imag-part inexact->exact inexact? input-port? integer->char
  integer? lcm length list list->string list->vector list-ref list-tail list? log magnitude make-list make-parameter
  make-polar make-rectangular make-string make-vector map max member memq memv min modulo negative? newline not null?
  number->string number? numerator odd? open-input-file open-input-string open-output-file open-output-string
  output-port? pair? peek-char port? positive? procedure? quotient raise random rational? rationalize read read-char
  read-line read-string real-part real? remainder reverse round sin sort sqrt string string->list string->number
  string->symbol string-append string-ci<? string-ci=? string-ci>? string-copy string-copy! string-downcase string-fill!
  string-join string-length string-ref string-set! string-split string-upcase string<=? string<? string=? string>=?
  string>? string? substring symbol->string symbol=? symbol? syntax->datum tan truncate values vector vector->list
  vector-append vector-copy vector-copy! vector-fill! vector-length vector-map vector-ref vector-set! vector?
  with-input-from-file with-output-to-file with-output-to-string write write-char write-string zero?`;
