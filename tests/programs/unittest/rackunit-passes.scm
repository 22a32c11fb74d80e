#lang racket
;; expect: ok
;; out: setup body cleanup setup body body cleanup
;; out: before after
;; out: 4 success(es) 0 failure(s) 0 error(s) 4 test(s) run
;; out: 0
(require rackunit rackunit/text-ui)

;; A failure would be reported on the error port, and so spoil the output.
(current-error-port (current-output-port))
(struct point (x) #:transparent)

(check-equal? (list 1 "a") '(1 "a") "with a message")
(check-eqv? 1.5 1.5)
(check-eq? 'a 'a)
(check-not-equal? 1 1.0)
(check-not-eqv? (string #\a) (string #\a))
(check-not-eq? (list 1) (list 1))
(check-true #t)
(check-false #f)
(check-not-false 0)
(check-pred string? "a")
(check < 1 2)
(check-= 1.0 1.05 0.1)
(check-within (list (vector 1.0) (hash 'a 2.0) (point 3.0)) (list (vector 1.05) (hash 'a 2.05) (point 3.05)) 0.1)
(check-regexp-match #rx"b+" "abbc")
(check-exn exn:fail:contract:divide-by-zero? (lambda () (/ 1 0)))
(check-exn #rx"boom" (lambda () (error "boom")))
(check-exn exn:test:check? (lambda () (check-equal? 1 2)))
(check-not-exn void)
(check-match '(1 2) (list a b) (< a b))
(for-each check-equal? '(1 2) '(1 2))

(define-simple-check (check-odd n) (odd? n))
(define-binary-check (check-longer a b) (> (length a) (length b)))
(define-binary-check (check-same-text string=? a b))
(define-check (check-positive n) (unless (positive? n) (fail-check "not positive")))
(check-odd 1)
(check-longer '(1) '())
(check-same-text "a" "a")
(check-positive 1 "with a message")

(parameterize ([current-check-around void]) (fail "never run"))

(test-begin (define a 1) (check-equal? a 1))
(test-check "check" < 1 2)
(test-pred "pred" null? '())
(test-equal? "equal" "a" "a")
(test-eqv? "eqv" 1 1)
(test-eq? "eq" 'a 'a)
(test-= "=" 1 1 0)
(test-within "within" '(1) '(1.0) 0)
(test-true "true" #t)
(test-false "false" #f)
(test-not-false "not false" 1)
(test-exn "exn" symbol? (lambda () (raise 'a)))
(test-not-exn "not exn" void)

(around (display "setup ") (display "body ") (display "cleanup "))
(before (display "setup ") (display "body "))
(after (display "body ") (displayln "cleanup"))

(define-test-suite inner (check-true #t))
(define outer
  (test-suite "outer" #:before (lambda () (display "before ")) #:after (lambda () (displayln "after"))
              (test-case "two checks" (check-equal? 1 1) (check-equal? 1 1))
              (check-pred test-suite? inner)
              inner
              (make-test-suite "listed" (list inner))))
(run-tests outer)
