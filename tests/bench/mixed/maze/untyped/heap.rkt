#lang racket/base
;; A binary heap of integers, whose size is in slot 0.
(provide heap-add! heap-take!)
(define (heap-add! heap key)
  (define (rise i)
    (define parent (quotient i 2))
    (cond [(and (> i 1) (> (vector-ref heap parent) key))
           (vector-set! heap i (vector-ref heap parent))
           (rise parent)]
          [else (vector-set! heap i key)]))
  (vector-set! heap 0 (+ (vector-ref heap 0) 1))
  (rise (vector-ref heap 0)))
(define (heap-take! heap)
  (define size (vector-ref heap 0))
  (define least (vector-ref heap 1))
  (define key (vector-ref heap size))
  (define (sink i)
    (define left (* i 2))
    (define child
      (if (and (< (+ left 1) size) (< (vector-ref heap (+ left 1)) (vector-ref heap left))) (+ left 1) left))
    (cond [(and (< child size) (< (vector-ref heap child) key))
           (vector-set! heap i (vector-ref heap child))
           (sink child)]
          [else (vector-set! heap i key)]))
  (and (> size 0)
       (begin (vector-set! heap 0 (- size 1)) (sink 1) least)))
