;; expect: ok
(import (scheme base) (srfi 64))

(test-begin "outer" 9)
(test-assert (pair? '(1)))
(test-equal "lists" '(1 "a") (list 1 "b"))
(test-eqv 1 (raise 'oops))
(test-approximate 1 1.05 0.1)
(test-error "raises" #t (vector-ref (vector) 0))
(test-error symbol? (raise "a string"))
(test-expect-fail 2)
(test-eq 'a 'b)
(test-eq "surprise" 'a 'a)
(test-group "inner"
  (test-skip "later")
  (test-assert "later" #f)
  (test-group-with-cleanup "tidy"
    (define port (open-input-string "7"))
    (test-eqv 7 (test-read-eval-string "(+ 3 4)"))
    (close-port port)))
(test-end "outer")
