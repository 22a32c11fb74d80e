;;> assert-unreachable | racket/base | Raises an error, to say that it should not have been reached.
(: assert-unreachable (-> Nothing))
(define (assert-unreachable)
  (raise (exn:fail:contract "assert-unreachable: unreachable code reached" (current-continuation-marks))))

;;> procedure-arity? | racket/base | Tests for a natural number, an arity-at-least, or a list of those.
(: procedure-arity? (-> Any Boolean : (U Natural arity-at-least (Listof (U Natural arity-at-least)))))
(define (procedure-arity? v)
  (define (single? [v : Any]) (or (exact-nonnegative-integer? v) (arity-at-least? v)))
  (if (list? v) (andmap single? v) (single? v)))

;;> raise-arity-error | racket/base | Raises exn:fail:contract:arity, from a name or procedure, its arity and the arguments given.
(: raise-arity-error (-> (U Symbol Procedure) (U Natural arity-at-least (Listof (U Natural arity-at-least))) Any * Nothing))
(define (raise-arity-error who arity . given)
  (define (spell [count : (U Natural arity-at-least)])
    (if (arity-at-least? count) (format "at least ~a" (arity-at-least-value count)) (number->string count)))
  (raise (exn:fail:contract:arity
          (format "~a: arity mismatch;\n the expected number of arguments does not match the given number\n  expected: ~a\n  given: ~a"
                  (if (symbol? who) who (object-name who))
                  (string-join (map spell (if (list? arity) arity (list arity))) " or ")
                  (length given))
          (current-continuation-marks))))

;;> exn->string | racket/exn | The message of an exception, or any other value as it prints, with a newline.
(: exn->string (-> Any String))
(define (exn->string raised)
  (if (exn? raised) (format "~a\n" (exn-message raised)) (format "~s\n" raised)))

;;> version | racket/base | The version of Racket that tscheme follows.
(: version (-> String))
(define (version) "8.7")

;;> path-for-some-system? | racket/base | The same as path?.
;;> some-system-path->string | racket/path | The same as path->string.
;;> path-add-suffix | racket/base | The older name of path-add-extension.
;;> path-element->bytes | racket/base | The bytes of a path that has one element.
;;> bytes->path-element | racket/base | The path of one element that some bytes spell.
(: path-for-some-system? (-> Any Boolean : Path))
(define path-for-some-system? path?)
(: some-system-path->string (-> Path String))
(define some-system-path->string path->string)
(: path-add-suffix (-> Path-String (U String Bytes) Path))
(define path-add-suffix path-add-extension)
(: path-element->bytes (-> Path Bytes))
(define (path-element->bytes path) (string->bytes/utf-8 (path-element->string path)))
(: bytes->path-element (-> Bytes Path))
(define (bytes->path-element bytes) (string->path-element (bytes->string/utf-8 bytes)))

;;> cleanse-path | racket/base | A path with no repeated separators.
(: cleanse-path (-> Path-String Path))
(define (cleanse-path path)
  (string->path (regexp-replace* #rx"//+" (if (path? path) (path->string path) path) "/")))

;;> system-path-convention-type | racket/base | The kind of path that this system has: unix or windows.
(: system-path-convention-type (-> (U 'unix 'windows)))
(define (system-path-convention-type) (if (eq? (system-type) 'windows) 'windows 'unix))

;;> string-no-nuls? | racket/string | Tests for a string that has no null character.
;;> bytes-no-nuls? | racket/bytes | Tests for a byte string that has no zero.
(: string-no-nuls? (-> Any Boolean : #:+ String))
(define (string-no-nuls? v) (and (string? v) (not (string-contains? v "\0"))))
(: bytes-no-nuls? (-> Any Boolean : #:+ Bytes))
(define (bytes-no-nuls? v) (and (bytes? v) (not (memv 0 (bytes->list v)))))

;;> read-syntax | racket/base | Reads a datum, as syntax with no place; the first argument names the source.
(: read-syntax (->* () (Any Input-Port) (U (Syntaxof Any) EOF)))
(define (read-syntax [source #f] [in (current-input-port)])
  (let ([datum (read in)])
    (if (eof-object? datum) datum (datum->syntax #f datum))))

;;> eval-syntax | racket/base | Is eval, for syntax.
(: eval-syntax (->* ((Syntaxof Any)) (Namespace) AnyValues))
(define eval-syntax eval)

;;> namespace-set-variable-value! | racket/base | Defines a variable in a namespace, which is the fourth argument.
(: namespace-set-variable-value! (->* (Symbol Any) (Any Namespace) Void))
(define (namespace-set-variable-value! name value [map? #f] [namespace (current-namespace)])
  (eval (list 'define name (list (lambda () value))) namespace)
  (void))

;;> namespace-variable-value | racket/base | The value of a variable in a namespace, or else what a thunk, the third argument, gives.
(: namespace-variable-value (->* (Symbol) (Any (Option (-> Any)) Namespace) Any))
(define (namespace-variable-value name [mapping? #t] [otherwise #f] [namespace (current-namespace)])
  (with-handlers ([exn:fail? (lambda ([e : exn]) (if otherwise (otherwise) (raise e)))])
    (car (call-with-values (lambda () (eval name namespace)) (ann list (-> Any * (Listof Any)))))))
