#lang racket/base
;; expect: syntax-error
(require "lib/ping.scm")
