;; Calls and small integers.
;; answer: 39088169
(: fib (-> Integer Integer))
(define (fib n)
  (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))

(display (fib 38))
