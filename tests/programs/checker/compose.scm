#lang typed/racket
;; expect: ok
;; out: ((3) 2 ("b") (4) (2) 6)
(define (double [n : Integer]) (* 2 n))
(define step : (-> Integer Integer) add1)
(define (stepping [pairs : (Listof (Pairof Symbol Integer))] [f : (-> (Pairof Symbol Integer) Integer)])
  (set! step sub1)
  (map f pairs))
(writeln (list (map (compose add1 cdr) '((1 . 2)))
               (+ 0 ((compose car cdr) '(1 2)))
               (map (compose symbol->string car cdr) '((1 b)))
               (map (compose1 double first) '((2)))
               (stepping '((a . 1)) (compose step (inst cdr Symbol Integer)))
               (((curry (lambda ([a : Integer] [b : Integer] [c : Integer]) (+ a b c))) 1) 2 3)))
