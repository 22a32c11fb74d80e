#lang racket/base
;; expect: ok
(require "../support/check.scm")

(define (marks key) (continuation-mark-set->list (current-continuation-marks) key))
(check (with-continuation-mark 'k 1 (car (list (with-continuation-mark 'k 2 (marks 'k))))) '(2 1))
(check (with-continuation-mark 'k 1 (with-continuation-mark 'j 2 (with-continuation-mark 'k 3 (list (marks 'k) (marks 'j))))) '((3) (2)))
(check (let loop ([n 1000]) (with-continuation-mark 'k n (if (zero? n) (marks 'k) (loop (- n 1))))) '(0))
(check (begin (with-continuation-mark 'k 1 (void)) (continuation-mark-set-first #f 'k 'none)) 'none)
(check (with-handlers ([exn? (lambda (e) (continuation-mark-set-first (exn-continuation-marks e) 'k))])
         (with-continuation-mark 'k 1 (error "no")))
       1)
(check (map continuation-mark-key? (list (make-continuation-mark-key) 'k)) '(#t #f))

(define tag (make-continuation-prompt-tag 'mine))
(check (call-with-continuation-prompt + tag #f 1 2) 3)
(check (call-with-continuation-prompt (lambda () (+ 1 (abort-current-continuation tag 1 2))) tag list) '(1 2))
(check (call-with-continuation-prompt (lambda () (abort-current-continuation (default-continuation-prompt-tag) (lambda () 5)))) 5)
(check (let ([log '()])
         (call-with-continuation-prompt
          (lambda () (dynamic-wind void (lambda () (abort-current-continuation tag)) (lambda () (set! log (cons 'after log)))))
          tag
          (lambda () (cons 'handler log))))
       '(handler after))
(check (with-continuation-mark 'k 1 (call-with-continuation-prompt (lambda () (marks 'k)))) '())
(check (with-continuation-mark 'k 1 (call-with-continuation-prompt (lambda () (marks 'k)) tag)) '(1))
(check (call-with-continuation-prompt (lambda () (continuation-prompt-available? tag)) tag) #t)
(check (continuation-prompt-available? tag) #f)
(check-error (abort-current-continuation tag))
(check-error (call-with-continuation-prompt void 'tag))
