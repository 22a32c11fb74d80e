;; expect: syntax-error
(display “hello there”)
(define x ‘a)
(display "closed by a curly quote”)
