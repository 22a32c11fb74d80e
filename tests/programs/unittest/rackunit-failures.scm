#lang racket
;; expect: ok
;; out: 2
(require rackunit rackunit/text-ui)

(check-equal? (list 1 'a) "b" "with a message")
(check-equal? (error 'here "in an argument") 2)
(check-eqv? 1 1.0)
(check-eq? 'a 'b)
(check-not-equal? 1 1)
(check-not-eqv? 1 1)
(check-not-eq? 1 1)
(check-true 1)
(check-false 1)
(check-not-false #f)
(check-pred string? 1)
(check < 2 1)
(check-= 1 2 0.5)
(check-within '(1) '(2) 0.5)
(check-regexp-match #rx"a" "b")
(check-exn exn:fail? void)
(check-exn #rx"a" (lambda () (error "b")))
(check-not-exn (lambda () (raise 'a)))
(check-match '(1) (list a b))
(for-each check-equal? '(1) '(2))
(with-check-info (['row 3] ['note (string-info "as it is")]) (fail "always"))

(define-check (check-positive n) (unless (positive? n) (fail-check "not positive")))
(check-positive -1)

(test-case "stops at its first failure" (check-equal? 1 2) (displayln "not reached"))
(run-tests (test-suite "outer"
                       (check-true #t)
                       (test-suite "inner"
                                   (test-case "fails" (check-equal? 1 2))
                                   (test-case "raises" (raise 'a)))))
