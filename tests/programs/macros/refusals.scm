;; expect: syntax-error
(define-syntax a (syntax-rules () ((_ x x) x))) ; error: bad-macro
(define-syntax b (syntax-rules () ((_ x ...) x))) ; error: bad-macro
(define-syntax c (syntax-rules () ((_ x) (x ...)))) ; error: bad-macro
(define-syntax d (syntax-rules () ((_ x ... y ...) 1))) ; error: bad-macro
(define-syntax e (syntax-rules () (x))) ; error: bad-syntax
(list (a 1) (b 1) (c 1))
(define-syntax zip (syntax-rules () ((_ (x ...) (y ...)) '((x y) ...))))
(zip (1 2) (3)) ; error: bad-macro
(zip 1) ; error: no-matching-rule
(list zip) ; error: no-matching-rule
(define-syntax pair-only
  (syntax-rules () ((_ (a . b)) 'ok) ((_ other) (syntax-error "not a pair:" other))))
(pair-only 5) ; error: macro-error
