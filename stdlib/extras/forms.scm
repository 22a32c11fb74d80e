;;> block | racket/block | (block form ...) is a body that may end with a definition, or be empty.
(define-syntax block
  (syntax-rules (define define-values)
    [(_) (void)]
    [(_ form ... (define . rest)) (let () form ... (define . rest) (void))]
    [(_ form ... (define-values . rest)) (let () form ... (define-values . rest) (void))]
    [(_ form ...) (let () form ...)]))

;;> begin-encourage-inline | racket/performance-hint | The same as begin.
;;> define-inline | racket/performance-hint | The same as define.
(define-syntax begin-encourage-inline begin)
(define-syntax define-inline define)

;;> struct/derived | racket/base | Is struct, with a form before its parts.
;;> define-struct/derived | racket/base | Is define-struct, with a form before its parts.
(define-syntax-rule (struct/derived form . parts) (struct . parts))
(define-syntax-rule (define-struct/derived form . parts) (define-struct . parts))

;;> letrec-syntaxes | racket/base | (letrec-syntaxes ([(name ...) transformers] ...) body ...) binds macros that can use one another.
(define-syntax-rule (letrec-syntaxes clauses body more ...) (letrec-syntaxes+values clauses () body more ...))

;;> with-continuation-mark | racket/base | (with-continuation-mark key value body) runs the body under a mark.
(define-syntax-rule (with-continuation-mark key value body) (%with-mark key value (lambda () body)))

;;> define-runtime-path | racket/runtime-path | (define-runtime-path name path) defines a path that is relative to this source file.
(define-syntax-rule (define-runtime-path name path) (define name (%beside (quote-syntax name) path)))

;;> %beside | | Completes a path from the directory of the file that syntax is in.
(: %beside (-> (Syntaxof Any) Path-String Path))
(define (%beside place path)
  (let* ([file (syntax-source place)]
         [directory (and (string? file) (path-only (path->complete-path file)))])
    (path->complete-path path (or directory (current-directory)))))

;;> log-fatal | racket/base | (log-fatal format value ...) writes a line to the error port.
;;> log-error | racket/base | (log-error format value ...) writes a line to the error port.
;;> log-warning | racket/base | (log-warning format value ...) is below the level that is logged, so it evaluates nothing.
;;> log-info | racket/base | Like log-warning.
;;> log-debug | racket/base | Like log-warning.
(define-syntax log-error
  (syntax-rules ()
    [(_ message) (displayln message (current-error-port))]
    [(_ pattern value ...) (displayln (format pattern value ...) (current-error-port))]))
(define-syntax-rule (log-warning message value ...) (void (lambda () (log-error message value ...))))
(define-syntax log-fatal log-error)
(define-syntax log-info log-warning)
(define-syntax log-debug log-warning)
