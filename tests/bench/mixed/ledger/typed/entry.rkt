#lang typed/racket/base
(provide (struct-out entry) debit?)
(struct entry ([day : Integer] [account : Symbol] [cents : Integer]))
(: debit? (-> entry Boolean))
(define (debit? e) (< (entry-cents e) 0))
