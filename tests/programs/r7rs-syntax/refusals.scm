;; expect: syntax-error
(if) ; error: bad-syntax
(let ((x)) x) ; error: bad-syntax
(let ((x 1) (x 2)) x) ; error: duplicate-name
(lambda (x 1) x) ; error: bad-syntax
(lambda (x)) ; error: bad-syntax
(cond (else 1) (#t 2)) ; error: bad-syntax
(case 1 (1 2)) ; error: bad-syntax
(do ((i 0 1 2)) (#t)) ; error: bad-syntax
(list (define x 1)) ; error: misplaced-form
(list else) ; error: misplaced-form
(map when '(1)) ; error: misplaced-form
,x ; error: misplaced-form
`,@x ; error: misplaced-form
() ; error: bad-syntax
(car . 1) ; error: bad-syntax
(set! nowhere 1) ; error: unbound-name
(set! if 1) ; error: misplaced-form
(define (f) (define a 1) (define a 2) a) ; error: duplicate-name
(define-record-type r (make-r z) r? (a r-a)) ; error: bad-syntax
(syntax-error "stop" (a b)) ; error: macro-error
(cond-expand ((xor a) 1)) ; error: bad-syntax
(define (g [x : Integer]) x) ; error: misplaced-form
