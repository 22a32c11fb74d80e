#lang typed/racket/base
;; expect: blame
(require/typed "legacy.scm" [price (-> Integer Integer)])
(+ 1 (price 30))
