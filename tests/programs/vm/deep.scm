;; expect: ok
(require "../support/check.scm")

(define (count n) (if (= n 0) 0 (+ 1 (count (- n 1)))))
(check (count 1000000) 1000000)

;; The depth goes back and forth across every point at which the stack overflows to the heap.
(define (sawtooth n) (if (= n 0) 0 (+ (count 3) (sawtooth (- n 1)) (count 2))))
(check (sawtooth 100000) 500000)

(define (build n) (if (= n 0) '() (cons n (apply build (list (- n 1))))))
(check (length (build 100000)) 100000)

(define depth (make-parameter 0))
(define (nested n) (if (= n 0) (depth) (+ 0 (parameterize ((depth (+ (depth) 1))) (dynamic-wind list (lambda () (nested (- n 1))) list)))))
(check (nested 30000) 30000)
