;; expect: ok
;; out: (3 (2 1))
(define-syntax count
  (lambda (x) (syntax-case x () ((_ e ...) (length #'(e ...))))))
(define-syntax backwards
  (lambda (x) (syntax-case x () ((_ e ...) #`(list #,@(reverse #'(e ...)))))))
(display (list (count a b c) (backwards 1 2)))
(newline)
