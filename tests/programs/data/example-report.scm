#lang racket/base
;; expect: ok
(require "../../../examples/report/main.scm")
