;; expect: ok
(import (scheme base) (scheme read) (srfi 1))
(require "../support/check.scm")

;; A bar ends a name, and starts one.
(check '(a|b c|d #t|e| 1|2|) (list 'a (string->symbol "b c") 'd #t 'e 1 (string->symbol "2")))
(check (read (open-input-string "|x|y")) 'x)

;; Code may be shared, and what it quotes may be circular.
(check (let ((n 0)) #0=(set! n (+ n 1)) #0# n) 2)
(check (let () #1=(define ring '#2=(a . #2#)) (cadr ring)) 'a)

;; The notation of Racket's templates is plain data here.
(define-syntax tagged (syntax-rules () ((_ x) '((~@ x)))))
(check (tagged 1) (list (list '~@ 1)))

;; A variable stays with the group that it was matched in, as in SRFI 149.
(define-syntax spread (syntax-rules () ((_ (key item ...) ...) '((key item) ... ...))))
(check (spread (a 1 2) (b) (c 3)) '((a 1) (a 2) (c 3)))
(define-syntax each-with-all (syntax-rules () ((_ (key item ...) ...) '((item ... key ...) ...))))
(check (each-with-all (a 1 2) (b)) '((1 2 a b) (a b)))

(check (cond-expand ((and srfi-9 srfi-23 srfi-39) 'visible) (else 'absent)) 'visible)

;; A search of circular lists ends when it finds something, and fails when it cannot.
(define odds (circular-list 1 3 5))
(check (any (lambda (a b c) (and (= a 5) (list a b c))) odds (cdr odds) (circular-list 'x 'y)) '(5 1 x))
(check (every < odds '(2 4) '(3 5 7)) #t)
(check (list-index (lambda (a b) (> a b)) odds (cdr odds)) 2)
(check-error (any even? odds))
(check-error (every = odds odds))
(check-error (take-while odd? odds))
