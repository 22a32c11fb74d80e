#lang typed/racket/base
;; Shortest paths: vectors that cross on every call, and are written on both sides.
(require/typed "grid.rkt" [make-grid (-> Integer (Vectorof Integer))])
(require/typed "search.rkt" [distances (-> (Vectorof Integer) Integer Integer (Vectorof Integer))])
(define side 100)
(define costs (make-grid side))
(displayln (time (for/sum : Integer ([start (in-range 20)]) (vector-ref (distances costs side start) (- (* side side) 1)))))
