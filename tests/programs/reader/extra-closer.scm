;; expect: syntax-error
(define (sign n)
  (cond ((< n 0) 'negative))
        ((> n 0) 'positive)
        (else 'zero)))
