;; Vectors: the sieve of Eratosthenes.
;; answer: 2398000
(: count-primes (-> Integer Integer))
(define (count-primes limit)
  (let ((prime (make-vector limit 1)))
    (let next ((i 2) (count 0))
      (cond ((= i limit) count)
            ((= (vector-ref prime i) 1)
             (do ((j (* i i) (+ j i))) ((>= j limit))
               (vector-set! prime j 0))
             (next (+ i 1) (+ count 1)))
            (else (next (+ i 1) count))))))

(display (do ((round 0 (+ round 1)) (total 0 (+ total (count-primes 100000))))
             ((= round 250) total)))
