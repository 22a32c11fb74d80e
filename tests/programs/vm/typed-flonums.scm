#lang typed/racket
;; expect: ok
;; The instructions that types select must agree with the generic ones, signs of zero included.
(define samples : (Listof Float) (list 0.0 -0.0 0.1 -3.0 1e308 +inf.0 +nan.0 1.0000000000000002))

(define-syntax-rule (results x y z)
  (list (+ x y z) (- x y) (* x y) (/ x y) (+ x 0.0) (- x 0.0) (- 2.0 x) (* -1.0 x) (- x)
        (+ x (* y z)) (- x (* y z)) (+ (* x y) z) (- (* x y) z) (+ (* x x) (* y z))
        (< x y) (> x y) (< x 0.1) (> x 0.1) (< 0.1 x) (not (> x y))))
(define (typed [x : Float] [y : Float] [z : Float]) (results x y z))
(define (generic [x : Real] [y : Real] [z : Real]) (results x y z))

(for* ([x samples] [y samples] [z samples])
  (unless (equal? (typed x y z) (generic x y z))
    (error "they differ on" x y z)))
