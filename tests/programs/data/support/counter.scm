#lang racket/base
(require tscheme/data)
(provide counts)
(define counts (iterator (yield 1) (yield 2) (yield "three")))
