#lang racket/base
;; expect: ok
;; Results too large to build are refused at once, and large arguments with small results are not.
(require "../support/check.scm")

(check-error (expt 10 (expt 10 12)))
(check-error (expt 1/2 (expt 10 12)))
(check-error (expt 1+i (- (expt 10 12))))
(check-error (arithmetic-shift 1 (expt 10 12)))
(check-error (string->number "#e1e1000000000"))
(check-error (bitwise-bit-field -1 0 (expt 10 12)))
(check-error (real->decimal-string 1 (expt 10 12)))
(check (with-handlers ([exn:fail:out-of-memory? (lambda (e) 'limit)]) (expt 3 (expt 10 100))) 'limit)
(check (list (expt 1 (expt 10 100)) (expt -1 (expt 10 100)) (expt +i (expt 10 100)) (expt 0.5 (expt 10 100)))
       '(1 1 1 0.0))
(check (list (arithmetic-shift 0 (expt 10 30)) (arithmetic-shift -5 (- (expt 10 30))) (bitwise-bit-field 5 0 (expt 10 12)))
       '(0 -1 5))
(check (map string->number '("1e1000000000000" "1e-1000000000000" "#x1s99999999" "#e0e1000000000"))
       '(+inf.0 0.0 +inf.0 0))
