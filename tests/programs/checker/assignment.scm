#lang typed/racket
;; expect: ok
(require "../support/typed-check.scm")

; A local that only its own procedure assigns still narrows.
(define (defaulted [name : (U String #f)]) : Integer
  (unless name (set! name "unnamed"))
  (check name name)
  (for/sum ([i 2]) (string-length name)))
(define (normalised [v : (U Symbol String Integer)]) : String
  (when (symbol? v) (set! v (symbol->string v)))
  (when (integer? v) (set! v (number->string v)))
  v)
(define (drained [l : (Listof Integer)]) : Integer
  (define best : (U Integer #f) #f)
  (for ([n (in-list l)])
    (when (or (not best) (> n best)) (set! best n)))
  (if best best 0))
(define (copied [v : (U String #f)]) : String
  (let ([old v])
    (set! v #f)
    (if old old "")))
(check (list (defaulted #f) (normalised 'a) (normalised 1) (drained '(1 3 2)) (copied "a")) '(14 "a" "1" 3 "a"))

; A variable with no annotation holds more than its first value.
(define total 0)
(define seen '())
(define latest #f)
(define (note! [s : String] [weight : Float])
  (set! total (+ total weight))
  (set! seen (cons s seen))
  (set! latest s))
(note! "a" 1.5)
(check (list (< total 2) (map string-length seen) (ann latest (Option String))) '(#t (1) "a"))
(define (counter)
  (let ([n 0]) (lambda () (set! n (+ n 1)) n)))
(check (ann ((counter)) Integer) 1)
