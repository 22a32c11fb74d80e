#lang racket/base
(require "pong.scm")
(provide ping)
(define (ping) (pong))
