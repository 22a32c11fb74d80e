;; expect: syntax-error
(display "first)
(newline)
(display "second")
