;; expect: syntax-error
;; err: does not seem to end
(define-syntax doubling (syntax-rules () ((_ x) (doubling (x x)))))
(doubling 1) ; error: expansion-limit
(define-syntax nesting (syntax-rules () ((_) (list (nesting)))))
(nesting) ; error: expansion-limit
(if) ; error: bad-syntax
