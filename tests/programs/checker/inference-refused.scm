#lang typed/racket
;; expect: type-error
(define words : (Listof String) '("pear" "fig"))
(map (lambda (w) (+ w 1)) words) ; error: argument-mismatch
(map add1 words) ; error: argument-mismatch
(map (lambda (a b) a) words) ; error: argument-mismatch
(map (lambda (w) (string-length w)) 'words) ; error: argument-mismatch
(foldl (lambda (w total) (if (= total 0) w total)) 0 words) ; error: argument-mismatch
(define (unannotated x) (string-length x)) ; error: argument-mismatch
(define integers : (Boxof Integer) (box 1))
(define reals : (Boxof Real) integers) ; error: type-mismatch
(set-box! integers 1.5) ; error: argument-mismatch
(define mixed (vector 1 "two"))
(vector-set! mixed 0 "one") ; error: argument-mismatch
(vector-ref mixed 2) ; error: index-out-of-range
(: leak (All (a b) (-> a b a)))
(define (leak x y) y) ; error: result-mismatch
(: shared (All (a) (Boxof (Listof a))))
(define shared (box '())) ; error: type-mismatch
(: scoped (All (a) (Boxof (Listof a))))
(define scoped (box (ann '() (Listof a)))) ; error: type-mismatch
(define-type Identity (All (a) (-> a a)))
(: outer Identity)
(define (outer x)
  (: inner Identity)
  (define (inner y) x) ; error: result-mismatch
  (inner x))
(define circular (list (lambda () 1) circular)) ; error: cannot-infer
(define (grows [n : Integer]) (if (= n 0) "none" (+ 1 (grows (- n 1))))) ; error: argument-mismatch
(inst leak Integer Integer Integer) ; error: bad-instantiation
(inst words Integer) ; error: bad-instantiation
(car (ann 1 (U Integer (Pairof Any Any)))) ; error: argument-mismatch
(define previous #f)
(: remember (All (a) (-> a a)))
(define (remember x)
  (let ([old previous])
    (set! previous (list x))
    (if old (car old) x))) ; error: result-mismatch
