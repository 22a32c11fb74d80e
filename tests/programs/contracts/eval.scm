;; expect: ok
(require "expect.scm" "keeper.scm")
(define here (interaction-environment))
(gives (eval '(first-integer '(1)) here) 1)
(gives (guard (e (#t 'refused)) (eval '(first-integer '(a)) here)) 'refused)
(gives (guard (e (#t 'refused)) ((eval 'first-integer here) '(a))) 'refused)
