;; Continuations: early exits, and a generator that is re-entered from deep in a tree.
;; answer: (8357140 262144)
(: find-multiple (-> Integer (Listof Integer) Integer))
(define (find-multiple n items)
  (call-with-current-continuation
   (lambda (return)
     (for-each (lambda (x) (when (= 0 (modulo x n)) (return x))) items)
     0)))

(: resume (U #f (-> Integer Nothing)))
(define resume #f)
(: consumer (-> Integer Nothing))
(define consumer (lambda (x) (error "no consumer" x)))

(: walk (-> Integer Integer))
(define (walk depth)
  (if (= depth 0)
      (call-with-current-continuation (lambda (k) (set! resume k) (consumer 1)))
      (+ (walk (- depth 1)) (walk (- depth 1)))))

(: next-leaf (-> Integer))
(define (next-leaf)
  (call-with-current-continuation
   (lambda (k)
     (set! consumer k)
     (let ((paused resume))
       (if paused (paused 1) (begin (walk 18) (consumer 0)))))))

(: count-leaves (-> Integer Integer))
(define (count-leaves total)
  (if (= (next-leaf) 0) total (count-leaves (+ total 1))))

(: search (-> Integer Integer Integer))
(define (search n total)
  (if (= n 0) total (search (- n 1) (+ total (find-multiple (+ 2 (modulo n 7)) '(11 13 15 16 18 21))))))

(display (list (search 500000 0) (count-leaves 0)))
