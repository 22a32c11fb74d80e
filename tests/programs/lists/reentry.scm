#lang racket
;; A continuation that re-enters a traversal leaves the earlier results alone.
;; expect: ok
(require "../support/check.scm")

;; Runs a traversal whose callback gives 2 for 2, and then resumes it with 20.
(define (twice traverse)
  (let ([again #f] [results '()])
    (let ([result (traverse (lambda (x) (if (and (eqv? x 2) (not again)) (let/cc k (set! again k) x) x)))])
      (set! results (cons result results))
      (if (null? (cdr results)) (again 20) (reverse results)))))

(check (twice (λ (f) (map f '(1 2 3)))) '((1 2 3) (1 20 3)))
(check (twice (λ (f) (map (λ (x y) (f x)) '(1 2 3) '(a b c)))) '((1 2 3) (1 20 3)))
(check (twice (λ (f) (filter (λ (x) (< (f x) 10)) '(1 2 3)))) '((1 2 3) (1 3)))
(check (twice (λ (f) (foldl (λ (x sum) (+ sum (f x))) 0 '(1 2 3)))) '(6 24))
(check (twice (λ (f) (build-list 4 f))) '((0 1 2 3) (0 1 20 3)))
(check (twice (λ (f) (append-map (λ (x) (list (f x))) '(1 2 3)))) '((1 2 3) (1 20 3)))
(check (twice (λ (f) (build-vector 4 f))) '(#(0 1 2 3) #(0 1 20 3)))
(check (twice (λ (f) (vector-map f #(1 2 3)))) '(#(1 2 3) #(1 20 3)))
(check (twice (λ (f) (for/list ([x '(1 2 3)]) (f x)))) '((1 2 3) (1 20 3)))
(check (twice (λ (f) (for*/vector ([x #(1 2)] [y 2]) (f x)))) '(#(1 1 2 2) #(1 1 20 2)))
(check (twice (λ (f) (sort '(5 2 4 1 3) (λ (x y) (f y) (< x y))))) '((1 2 3 4 5) (1 2 3 4 5)))
