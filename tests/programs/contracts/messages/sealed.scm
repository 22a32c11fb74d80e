#lang typed/racket/base
;; expect: blame
(require/typed "legacy.scm" [same (All (a) (-> a a))])
(same "text")
