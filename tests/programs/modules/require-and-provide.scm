#lang racket/base
;; expect: ok
(require "../support/check.scm"
         (except-in "lib/everything.scm" square-area)
         (prefix-in s: (rename-in "lib/shapes.scm" [square-area area]))
         (only-in (submod "lib/shapes.scm" extra) [side one])
         (prefix-in list: (except-in racket/list first))
         (combine-in (only-in racket/list [second length]) (for-label racket/math)))
(define-square big 3)
(set-square-side! big 4)
(check (list (s:area big) (s:square? big) s:unit-side one) '(16 #t 1 1))
(check (list open (last '(1 2)) (string-trim " a ") (list:third '(1 2 3))) '(open 2 "a" 3))
(check (length '(a b c)) 'b)
(struct cube square (depth))
(check (square-side (cube 2 3)) 2)
(check (let () (local-require (only-in racket/list first)) (first '(1))) 1)
(define secret 'mine)
(define (square-area s) 'mine)
(define private-square 'mine)
