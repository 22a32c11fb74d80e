;; expect: ok
(import (scheme base) (scheme lazy))
(require "../support/check.scm")

(define runs 0)
(define once (delay (begin (set! runs (+ runs 1)) 'value)))
(check (let* ((before runs) (a (force once)) (b (force once))) (list before a b runs)) '(0 value value 1))
(check (map promise? (list once (make-promise 1) 1 (lambda () 1))) '(#t #t #f #f))
(check (list (force (make-promise 1)) (eq? once (make-promise once)) (force 7)) '(1 #t 7))
(check (promise? (force (delay (delay 1)))) #t)
(check (force (delay-force (delay 1))) 1)

;; The first value to be computed stands.
(define depth 0)
(define reentrant (delay (begin (set! depth (+ depth 1)) (if (< depth 5) (begin (force reentrant) 'outer) 'inner))))
(check (force reentrant) 'inner)

(define (countdown n) (if (= n 0) (delay 'done) (delay-force (countdown (- n 1)))))
(check (force (countdown 50000)) 'done)

(define inner (delay (begin (set! runs (+ runs 1)) runs)))
(check (let* ((a (force (delay-force inner))) (b (force inner))) (list a b)) '(2 2))
