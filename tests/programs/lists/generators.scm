#lang racket
;; expect: ok
(require "../support/check.scm" racket/generator data/queue)

(define counter (generator (first) (let ([second (yield first)]) (yield (+ first second)) 'end)))
(check (list (generator-state counter) (counter 1) (generator-state counter) (counter 2) (counter) (counter) (generator-state counter))
       '(fresh 1 suspended 3 end end done))
(check (map generator? (list counter car)) '(#t #f))
(check-error (yield 1))
(check-error (generator-state car))
(check-error (letrec ([g (generator () (g))]) (g)))
(check (let ([g (infinite-generator (yield 1) (yield 2))]) (list (g) (g) (g))) '(1 2 1))
(check (let ([g (sequence->generator "a")]) (list (g) (g))) (list #\a (void)))
(check (let ([g (sequence->repeated-generator '(1 2))]) (list (g) (g) (g))) '(1 2 1))

(define (leaves tree) (in-generator (let walk ([t tree]) (if (list? t) (for-each walk t) (yield t)))))
(check (for/list ([x (leaves '(1 (2 (3))))] [y (leaves '((a b) c d))]) (cons x y)) '((1 . a) (2 . b) (3 . c)))
(check (sequence->list (in-generator (for ([x (leaves '(1 2))]) (yield (- x))))) '(-1 -2))
(check (for/list ([(a b) (in-generator #:arity 2 (yield 1 2))]) (+ a b)) '(3))

(define q (make-queue))
(enqueue! q 1)
(enqueue! q 2)
(check (list (dequeue! q) (queue-length q) (queue-empty? q) (non-empty-queue? q) (queue? q) (queue? '())) '(1 1 #f #t #t #f))
(enqueue! q 3)
(enqueue-front! q 0)
(check (list (queue->list q) (for/list ([x (in-queue q)]) x)) '((0 2 3) (0 2 3)))
(check-error (dequeue! (make-queue)))
(check-error (enqueue! '() 1))
