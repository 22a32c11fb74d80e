#lang tscheme
;; expect: syntax-error
(yield 1) ; error: misplaced-form
(define (helper) (yield-break)) ; error: misplaced-form
(query (select 1)) ; error: bad-syntax
(query (from x '(1))) ; error: bad-syntax
(query (from x '(1)) (wher #t) (select x)) ; error: bad-syntax
(query (from x '(1)) (join y '(1) (= x y)) (select x)) ; error: bad-syntax
(query (from x '(1)) (order-by #:descending x) (select x)) ; error: bad-syntax
(query (from x '(1)) (distinct) (select x)) ; error: bad-syntax
(query (from x '(1)) (select x) (where #t)) ; error: bad-syntax
(query (from x '(1)) (group x #:by x #:into g) (select x)) ; error: unbound-name
(query (from x '(1)) (limit x) (select x)) ; error: unbound-name
(xml "text") ; error: bad-syntax
(xml (a name)) ; error: bad-syntax
(xml (1st)) ; error: bad-syntax
(xml (a ([id 1] [id 2]))) ; error: duplicate-name
(match 1 [(variant key k) k]) ; error: bad-pattern
