#lang typed/racket/base
;; expect: blame
(require/typed "legacy.scm" [price (-> Integer Integer Integer)])
