#lang racket/base
(provide (struct-out entry) debit?)
(struct entry (day account cents))
(define (debit? e) (< (entry-cents e) 0))
