;; Hash tables, with integer and with string keys.
;; answer: (20 187)
(: counts (Mutable-HashTable Integer Integer))
(define counts (make-hash-table))
(: names (Mutable-HashTable String Integer))
(define names (make-hash-table))

(: tally! (-> Integer Integer Any))
(define (tally! n state)
  (unless (= n 0)
    (let ((key (modulo state 200003)))
      (hash-table-set! counts key (+ 1 (hash-table-ref/default counts key 0)))
      (when (= 0 (modulo n 4))
        (let ((name (number->string (modulo key 5003))))
          (hash-table-set! names name (+ 1 (hash-table-ref/default names name 0)))))
      (tally! (- n 1) (modulo (* state 48271) 2147483647)))))

(tally! 4000000 1)
(display (list (hash-table-ref/default counts 12345 0) (hash-table-ref/default names "2024" 0)))
