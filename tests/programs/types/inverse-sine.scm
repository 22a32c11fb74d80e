#lang typed/racket
;; expect: blame
;; out: 0.0
;; out: #f
;; line: 6
(define (angle [x : Float]) : Float (* 2.0 (acos x)))
(define (loose [x : Float]) : Number (acos x))
(displayln (angle 1.0))
(displayln (real? (loose 2.0)))
(angle 2.0)
