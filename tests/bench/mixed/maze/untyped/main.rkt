#lang racket/base
;; Shortest paths: vectors that cross on every call, and are written on both sides.
(require "grid.rkt")
(require "search.rkt")
(define side 100)
(define costs (make-grid side))
(displayln (time (for/sum ([start (in-range 20)]) (vector-ref (distances costs side start) (- (* side side) 1)))))
