#lang typed/racket/base
(provide counts cell link keep!)
(define counts : (Vectorof Integer) (vector 1 2 3))
(define cell : (Boxof Integer) (box 1))
(define link : (MPairof Integer Null) (mcons 1 '()))
(define (keep! [items : (Listof Integer)]) (void))
