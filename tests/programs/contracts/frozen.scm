;; expect: ok
(require "expect.scm" "keeper.scm")

(define mine (list 1 2 3))
(keep! mine)
(blames "frozen.scm" (set-car! mine 0) "frozen")
(blames "frozen.scm" (set-cdr! (cddr mine) mine))
(blames "frozen.scm" (list-set! mine 1 'x))
(gives (kept) '(1 2 3))
(gives (eq? (kept) mine) #t)

;; What typed code made is frozen as it leaves.
(blames "frozen.scm" (set-car! (fresh) 'x))
(blames "frozen.scm" (set-car! (car (nested)) 'x))

;; A list that was refused can be mended.
(define broken (list 1 'x))
(blames "frozen.scm" (keep! broken))
(set-car! (cdr broken) 2)
(keep! broken)

;; A pair under Any stays mutable until typed code looks inside it.
(define unknown (list 1 2))
(gives (eq? (same unknown) unknown) #t)
(set-car! unknown 5)
(gives (head unknown (lambda () #f)) 5)
(blames "frozen.scm" (set-car! unknown 6))
(define racing (list 1 2))
(blames "frozen.scm" (head racing (lambda () (set-car! racing "one"))))
(define spine (list 1 2 3))
(gives (size spine) 3)
(blames "frozen.scm" (set-cdr! (cdr spine) 7))
(define sifted (list 1))
(gives (pairs (list sifted 2)) '((1)))
(blames "frozen.scm" (set-car! sifted 0))

;; A string that has passed as a literal keeps its text.
(define word (string #\u #\p))
(gives (direction word) "up")
(gives (guard (e (#t 'refused)) (string-set! word 0 #\x)) 'refused)
