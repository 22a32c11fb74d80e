#lang racket
;; expect: runtime-error
;; line: 7
;; err: sort
;; The caller's frame is gone, but the error still points at its call.
(define (ordered items)
  (sort items <))
(define hidden (vector ordered))
(displayln ((vector-ref hidden 0) 'not-a-list))
