#lang racket
;; expect: syntax-error
(for ([x '(1)])) ; error: bad-syntax
(for (x '(1)) x) ; error: bad-syntax
(for ([x]) x) ; error: bad-syntax
(for ([x 1 2]) x) ; error: bad-syntax
(for ([x 1] [x 2]) x) ; error: duplicate-name
(for ([x 1] #:when) x) ; error: bad-syntax
(for ([x 1] #:while #t) x) ; error: bad-syntax
(for ([x 1]) #:break #t) ; error: bad-syntax
(for ([x : Integer 1]) x) ; error: misplaced-form
(for/fold ([sum 0]) sum) ; error: bad-syntax
(for/fold (sum) ([x 1]) sum) ; error: bad-syntax
(for/fold ([sum 0] #:into sum) ([x 1]) sum) ; error: bad-syntax
(for/fold ([sum 0] #:result x) ([x 1]) sum) ; error: unbound-name
(for/vector #:length 2 #:fill) ; error: bad-syntax
(for/list ([x 1] [y x]) y) ; error: unbound-name
