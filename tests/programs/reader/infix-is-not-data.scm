;; expect: ok
(require "../support/check.scm")
(check-error (read (open-input-string "(a . b . c)")))
(check (1 . < . 2) #t)
