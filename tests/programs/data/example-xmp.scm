#lang racket/base
;; expect: ok
(require "../../../examples/xmp/main.scm")
