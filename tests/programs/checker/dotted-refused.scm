#lang tscheme
;; expect: type-error
;; Each element of a dotted list has its own type, so one must never be taken for another.
(: remembered (All (a ...) (-> (List a ... a) (List a ... a))))
(define (remembered xs)
  (define previous #f)
  (map (lambda (x) (let ([old previous]) (set! previous (list x)) (if old (car old) x))) xs)) ; error: result-mismatch

(: declared (All (a ...) (-> (List a ... a) Any)))
(define (declared xs)
  (define previous : (Listof a) '())
  (map (lambda ([x : a]) (set! previous (list x))) xs)) ; error: assignment-mismatch

(: transposed (All (a ...) (-> (List a ... a) (List (List a ... a) ... a))))
(define (transposed xs) (map (lambda (x) (map (lambda (y) x) xs)) xs)) ; error: result-mismatch

(: crossed (All (a ...) (-> (List a ... a) (List (-> a Integer) ... a) Any)))
(define (crossed xs fs) (map (lambda (x) (map (lambda (f) (f x)) fs)) xs)) ; error: argument-mismatch

(: shared (All (a ...) (-> (List a ... a) (List (Boxof (Listof a)) ... a))))
(define (shared xs)
  (define b : (Boxof (Listof a)) (box '()))
  (map (lambda (x) b) xs)) ; error: result-mismatch

;; These keep to one element.
(: paired (All (a ...) (-> (List a ... a) (List (-> a a) ... a) (List (Pairof a a) ... a))))
(define (paired xs fs) (map (lambda ([x : a] [f : (-> a a)]) (cons x (f x))) xs fs))
(: repeated (All (a ...) (-> (List a ... a) (List (List a ... a) ... a))))
(define (repeated xs) (map (lambda (x) (ann (map (lambda ([y : a]) y) xs) (List a ... a))) xs))
(: boxed (All (a ...) (-> (List a ... a) (List (Boxof a) ... a))))
(define (boxed xs) (map (inst box a) xs))
