;; Making and calling closures: continuation-passing style, and composed adders.
;; answer: (18 60000000)
(: tak (-> Integer Integer Integer (-> Integer Integer) Integer))
(define (tak x y z k)
  (if (< y x)
      (tak (- x 1) y z
           (lambda (a)
             (tak (- y 1) z x
                  (lambda (b)
                    (tak (- z 1) x y (lambda (c) (tak a b c k)))))))
      (k z)))

(: adder (-> Integer (-> Integer Integer)))
(define (adder n) (lambda (x) (+ x n)))

(: chain (-> Integer (-> Integer Integer)))
(define (chain n)
  (if (= n 0)
      (lambda (x) x)
      (let ((first (adder 3)) (then (chain (- n 1))))
        (lambda (x) (then (first x))))))

(: repeat (-> Integer Integer Integer))
(define (repeat n total)
  (if (= n 0) total (repeat (- n 1) ((chain 20) total))))

(display (list (tak 27 18 10 (lambda (x) x)) (* 4 (repeat 250000 0))))
