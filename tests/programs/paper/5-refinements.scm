#lang typed-scheme
;; expect: ok
;; out: (2 3)
(define use-if-even
  (lambda: ([f : ((Refinement even? Integer) -> Number)] [n : Integer])
    (if (even? n) (f n) n)))
; A refinement is a subtype of what it refines.
(define: (halve [n : (Refinement even?)]) : Integer (quotient n 2))
(display (list (use-if-even halve 4) (use-if-even halve 3)))
(newline)
