#lang racket/base
;; expect: ok
(require "shop.scm")
(with-handlers ([exn:fail:contract? (lambda (e) (displayln (exn-message e)))])
  (total '(1)))
