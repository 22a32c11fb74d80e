#lang typed/racket
;; expect: type-error
(define (turns-to-text [n : Integer])
  (let loop ([i 0])
    (when (< i n) ; error: argument-mismatch
      (loop "one more"))))
(define (goes-negative [n : Natural]) : Natural
  (let loop ([i n])
    (if (> i 100) (loop (- i 1000)) i))) ; error: result-mismatch
(define (annotated [n : Integer])
  (let loop ([i : Natural 0])
    (loop (- i 1)))) ; error: argument-mismatch
(define (wrong-count [n : Integer])
  (let loop ([i 0]) (loop 1 2))) ; error: argument-count
(define (late-growth [n : Integer])
  (let loop ([a 0] [b 0] [c 0])
    (loop b c (if (= n 0) 'done (add1 a))))) ; error: argument-mismatch
(define (not-in-tail-position [l : (Listof Integer)])
  (let loop ([l l])
    (if (null? l) "end" (+ 1 (loop (cdr l)))))) ; error: argument-mismatch
(define (declared-result)
  (let loop : String ([i 0]) (if (< i 3) (loop (+ i 1)) i))) ; error: result-mismatch
(define (elements [l : (Listof Symbol)])
  (for/list ([s l]) (string-length s))) ; error: argument-mismatch
(define (not-a-sequence)
  (for ([s 'abc]) s)) ; error: argument-mismatch
(define (nothing-found [l : (Listof String)]) : String
  (for/first ([s l]) s)) ; error: result-mismatch
