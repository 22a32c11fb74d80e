#lang typed/racket/base
(provide sentence)
(: sentence (-> Integer (Listof (U Integer Symbol)) (Listof (U Integer Symbol))))
(define (sentence depth rest)
  (if (= depth 0)
      (cons 1 rest)
      (cons 'open (sentence (- depth 1)
                            (cons (if (even? depth) 'plus 'times)
                                  (cons depth (cons 'plus (sentence (- depth 1) (cons 'close rest)))))))))
