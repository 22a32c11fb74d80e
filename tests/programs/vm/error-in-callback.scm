#lang racket
;; expect: runtime-error
;; line: 7
;; A handler that declines leaves the place as it was.
(define (halves numbers)
  (for/list ([n numbers])
    (quotient 100 n)))
(with-handlers ([string? values])
  (map halves '((1 2) (3 0))))
