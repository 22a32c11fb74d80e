#lang racket/base
(require "ping.scm")
(provide pong)
(define (pong) (ping))
