#lang typed/racket
;; expect: ok
;; out: 2 success(es) 0 failure(s) 0 error(s) 2 test(s) run
;; out: 0
(require typed/rackunit typed/rackunit/text-ui)

(current-error-port (current-output-port))
(check-equal? (+ 1 1) 2)
(check-pred even? 2)
(check < 1 2)
(check-= (sqrt 2) 1.41 0.01)
(check-exn exn:fail? (lambda () (error "a")))
(check-exn #rx"a" (lambda () (error "a")))
(check-not-exn (lambda () 1))
(check-match (list 1 2) (list a b) (< a b))
(define-simple-check (check-odd [n : Integer]) (odd? n))
(check-odd 1)
(with-check-info (['row 1]) (check-true #t))
(run-tests (test-suite "suite" (test-case "case" (check-false #f)) (test-equal? "short" 1 1)))
