#lang racket
;; expect: syntax-error
(struct point (x y))
(match) ; error: bad-syntax
(match 1 [x]) ; error: bad-syntax
(match 1 [x #:when #t]) ; error: bad-syntax
(match 1 [() 1]) ; error: bad-pattern
(match 1 [(add a b) a]) ; error: bad-pattern
(match 1 [(cons a) a]) ; error: bad-pattern
(match 1 [(point x) x]) ; error: bad-pattern
(match 1 [(struct* point ([z z])) z]) ; error: bad-pattern
(match 1 [(or (list a) (vector b)) 1]) ; error: bad-pattern
(match 1 [(list ... a) a]) ; error: bad-pattern
(match 1 [(not a) a]) ; error: unbound-name
(match* (1 2) [(a) a]) ; error: bad-syntax
(match-let ([a]) a) ; error: bad-syntax
(== 1) ; error: misplaced-form
