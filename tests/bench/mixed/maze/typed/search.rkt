#lang typed/racket/base
(require/typed "grid.rkt" [neighbours (-> Integer Integer (Listof Integer))])
(require/typed "heap.rkt"
  [heap-add! (-> (Vectorof Integer) Integer Void)]
  [heap-take! (-> (Vectorof Integer) (U Integer #f))])
(provide distances)
(: distances (-> (Vectorof Integer) Integer Integer (Vectorof Integer)))
(define (distances costs side start)
  (define cells (vector-length costs))
  (: best (Vectorof Integer))
  (define best (make-vector cells -1))
  (: heap (Vectorof Integer))
  (define heap (make-vector (+ (* 4 cells) 2) 0))
  (: explore (-> (Vectorof Integer)))
  (define (explore)
    (define key (heap-take! heap))
    (cond [key
           (define cell (modulo key cells))
           (define distance (quotient key cells))
           (when (< (vector-ref best cell) 0)
             (vector-set! best cell distance)
             (for ([next (in-list (neighbours side cell))] #:when (< (vector-ref best next) 0))
               (heap-add! heap (+ next (* cells (+ distance (vector-ref costs next)))))))
           (explore)]
          [else best]))
  (heap-add! heap start)
  (explore))
