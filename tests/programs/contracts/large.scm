;; expect: ok
;; Each of these would take quadratic or exponential time, or never end, if objects forgot their contracts.
(require "expect.scm" "keeper.scm" (only-in racket/base hash hash-set box set-box!))

(define (repeat n start step)
  (do ((i 0 (+ i 1)) (v start (step i v))) ((= i n) v)))

(gives (length (repeat 200000 '() (lambda (i l) (let ((l (cons i l))) (first-integer l) (first-real l) l)))) 200000)
(gives (count-of (repeat 50000 (hash) (lambda (i h) (count-of h) (hash-set h i i)))) 50000)
(define wide (make-vector 200000 1))
(gives (repeat 200000 0 (lambda (i n) (+ n (cell wide)))) 200000)

(gives (first-integer (make-list 1000000 7)) 7)
(define (deep end) (repeat 300000 end (lambda (i t) (cons t '()))))
(gives (tree (deep '())) #t)
(blames "large.scm" (tree (deep 'x)) "expected Tree, given 'x" "more steps")
(gives (tree (repeat 200 '() (lambda (i t) (cons t t)))) #t)
(gives (twin (repeat 200 '() (lambda (i t) (cons t 'b)))) #t)
(blames "large.scm" (twin (repeat 200 'x (lambda (i t) (cons t 'b)))))

(define (ring . items)
  (set-cdr! (list-tail items (- (length items) 1)) items)
  items)
(gives (third-of (ring 1 2)) 1)
(blames "large.scm" (third-of (ring 1 2 'x)))
(blames "large.scm" (first-integer (ring 1 2)) "expected (Listof Integer)")
(gives (pull (ring (lambda (n) (+ n 1)) -)) 2)
(blames "large.scm" (pull (ring number->string)) "expected Integer, produced \"1\"")
(define knotted (list '()))
(set-car! knotted knotted)
(gives (tree knotted) #t)
(gives (eq? (cadr (copy-as-any (list knotted))) knotted) #t)
(define own (box 0))
(set-box! own own)
(gives (nest own) #t)
(blames "large.scm" (set-box! own 'x))

;; A part that passed only on the strength of a whole that then failed is not remembered.
(define outer (cons '() 'x))
(define inner (cons outer '()))
(set-car! outer inner)
(blames "large.scm" (tree outer))
(blames "large.scm" (tree inner))

;; Wrappers merge, so a procedure that has crossed often is no slower to call.
(define travelled (repeat 100000 (lambda (n) n) (lambda (i f) (rebound (bounce f)))))
(gives (repeat 100000 0 (lambda (i n) (travelled i))) 99999)
(blames "large.scm" (travelled -1) "expected Natural")
