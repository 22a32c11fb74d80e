#lang typed/racket/base/no-check
;; expect: ok
;; out: (text 1 7)
(module plain racket/base (provide (struct-out s) seven) (struct s (a)) (define seven 7))
(require/typed 'plain [#:struct s ([a : String])] [seven String])
(define-type Wrong Integer)
(: f (-> Wrong Wrong))
(define (f [x : Wrong]) : Wrong (cast (ann x Wrong) Wrong))
(displayln (list (f "text") (s-a (s 1)) seven))
