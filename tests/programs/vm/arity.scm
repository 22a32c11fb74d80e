;; expect: runtime-error
;; line: 5
;; err: area: arity mismatch; expected 2 arguments, given 1
(define (area w h) (* w h))
(define (square-area side) (area side))
(square-area 2)
