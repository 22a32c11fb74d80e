#lang typed/racket/base
(require/typed "entry.rkt"
  [#:struct entry ([day : Integer] [account : Symbol] [cents : Integer])])
(provide (struct-out entry) Journal)
(define-type Journal (Listof entry))
