#lang typed/racket/base
(provide panel)
(struct widget ([title : String] [on-click : (-> Integer Integer)]))
(define panel (widget "main" add1))
