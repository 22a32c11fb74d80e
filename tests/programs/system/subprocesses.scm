#lang racket
;; expect: ok
(require "../support/check.scm")

(unless (eq? (system-type) 'windows)
  (define shell (find-executable-path "sh"))
  (check (with-output-to-string (lambda () (display "a") (with-input-from-string "b" (lambda () (system "cat"))))) "ab")
  (check (list (system "exit 0") (system "exit 3") (system/exit-code "exit 3")) '(#t #f 3))
  (check (list (system* shell "-c" "exit 0") (system*/exit-code shell "-c" "exit 4")) '(#t 4))
  (check (parameterize ([current-directory "/"]) (with-output-to-string (lambda () (system "pwd")))) "/\n")
  (check (find-executable-path "no such program") #f)
  (check-error (system 'ls)))
