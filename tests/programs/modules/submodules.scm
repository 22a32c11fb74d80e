#lang racket/base
;; expect: ok
;; out: inner
;; out: (outer 1)
;; out: (main 1 hidden 2)
;; out: (second part 3)
(module inner racket/base
  (provide one)
  (displayln 'inner)
  (define one 1)
  (module* deep #f (provide two) (define two (+ one one))))
(module unused racket/base (displayln 'unused))
(module+ main
  (require (submod ".." inner deep) (submod ".." after))
  (displayln (list 'main one hidden two)))
(module* after racket/base
  (require (submod ".."))
  (provide three)
  (define three (+ shown 2)))
(require 'inner)
(provide (rename-out [one shown]))
(define hidden 'hidden)
(displayln (list 'outer one))
(module+ main (displayln (list 'second 'part three)))
(module+ test (displayln 'test))
