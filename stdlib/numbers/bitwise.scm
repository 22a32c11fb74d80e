;;> bitwise-fold | srfi/151 | Folds a procedure over the bits of an integer, as booleans, lowest first.
(: bitwise-fold (All (a) (-> (-> Boolean a a) a Integer a)))
(define (bitwise-fold combine seed n)
  (%expect-procedure 'bitwise-fold combine)
  (unless (exact-integer? n) (%wrong-type 'bitwise-fold "an exact integer" n))
  (let loop ([bits : (Listof Boolean) (bits->list n)] [result : a seed])
    (if (null? bits) result (loop (cdr bits) (combine (car bits) result)))))

;;> bitwise-for-each | srfi/151 | Calls a procedure on each bit of an integer, as a boolean, lowest first.
(: bitwise-for-each (-> (-> Boolean Any) Integer Void))
(define (bitwise-for-each visit n)
  (%expect-procedure 'bitwise-for-each visit)
  (unless (exact-integer? n) (%wrong-type 'bitwise-for-each "an exact integer" n))
  (for-each visit (bits->list n)))

;;> bitwise-unfold | srfi/151 | Builds an integer from a seed, lowest bit first.
(: bitwise-unfold (All (a) (-> (-> a Any) (-> a Any) (-> a a) a Natural)))
(define (bitwise-unfold stop? bit next seed)
  (%expect-procedure 'bitwise-unfold stop?)
  (%expect-procedure 'bitwise-unfold bit)
  (%expect-procedure 'bitwise-unfold next)
  (let loop ([state : a seed] [bits : (Listof Any) '()])
    (if (stop? state)
        (list->bits (reverse bits))
        (let ([b (bit state)]) (loop (next state) (cons b bits))))))

;;> make-bitwise-generator | srfi/151 | Returns a procedure that gives the next bit of an integer at each call.
(: make-bitwise-generator (-> Integer (-> Boolean)))
(define (make-bitwise-generator n)
  (unless (exact-integer? n) (%wrong-type 'make-bitwise-generator "an exact integer" n))
  (define index : Integer -1)
  (lambda ()
    (set! index (+ index 1))
    (bit-set? index n)))
