;; expect: runtime-error
;; line: 5
;; Inlined procedures and loops keep their lines, and repeats are counted.
(define (width shape)
  (car shape))
(define (total shapes)
  (let sum ((rest shapes))
    (if (pair? rest)
        (+ 1 (sum (cdr rest)))
        (+ 1 (width rest)))))
(display (total '(a b c)))
