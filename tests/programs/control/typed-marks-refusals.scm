#lang typed/racket/base
;; expect: type-error
(define tag : (Prompt-Tagof Integer (-> Integer Integer)) (make-continuation-prompt-tag))
(define key : (Continuation-Mark-Keyof Integer) (make-continuation-mark-key))
(+ 1 (call-with-continuation-prompt (lambda () (abort-current-continuation tag 1)) tag add1))
(with-continuation-mark key 1 (apply + (continuation-mark-set->list #f key)))
(abort-current-continuation tag "one") ; error: argument-mismatch
(with-continuation-mark key "one" 1) ; error: argument-mismatch
