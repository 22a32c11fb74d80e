;; Checks that print nothing unless they fail.
(provide check check-error)

(define (report expression words . values)
  (write expression)
  (for-each (lambda (word value) (display word) (write value)) words values)
  (newline))

;; The thunk's value in a list, or what it raised in a vector.
(define (outcome thunk)
  (call/cc (lambda (k) (with-exception-handler (lambda (e) (k (vector e))) (lambda () (list (thunk)))))))

(define (explain raised)
  (if (error-object? raised)
      (cons (error-object-message raised) (error-object-irritants raised))
      raised))

(define (run-check expression thunk expected)
  (let ((got (outcome thunk)))
    (cond ((vector? got) (report expression '(" raised ") (explain (vector-ref got 0))))
          ((not (equal? (car got) expected)) (report expression '(" gave " ", not ") (car got) expected)))))

(define (run-check-error expression thunk)
  (let ((got (outcome (lambda () (call-with-values thunk list)))))
    (if (pair? got) (report expression '(" did not raise, but gave ") (car got)))))

(define-syntax check
  (syntax-rules () ((_ expression expected) (run-check 'expression (lambda () expression) expected))))

(define-syntax check-error
  (syntax-rules () ((_ expression) (run-check-error 'expression (lambda () expression)))))
