#lang racket
;; expect: ok
(require racket/control)

(+ 1 (reset (* 2 (shift k (k (k 10))))))
(prompt (+ 1 (control k (list (k 1) (k 2)))))
(reset (list 1 (shift k (cons 'a (k 2))) (shift k (cons 'b (k 3)))))
(prompt (list (control k (cons 'a (k 1))) (control k 'dropped)))
(reset0 (cons 1 (reset0 (shift0 k (shift0 j (k (j '())))))))
(prompt (+ 1 (abort 5)))
(% (+ 1 (fcontrol 5)) (lambda (v k) (k (* v 2))))

(define outer (make-continuation-prompt-tag 'outer))
(reset-at outer (+ 1 (reset (* 2 (shift-at outer k (k (k 1)))))))

;; Each call runs the winders again, and sees the caller's handlers and parameters.
(define saved #f)
(define depth (make-parameter 0))
(reset (dynamic-wind (lambda () (display "in ")) (lambda () ((shift k (set! saved k)))) (lambda () (display "out "))))
(parameterize ([depth 1]) (saved (lambda () (depth))))
(with-handlers ([symbol? list]) (saved (lambda () (raise 'oops))))

;; Handlers, escapes and marks inside the captured part are copied with it.
(define guarded (reset (with-handlers ([number? add1]) ((shift k k)))))
(list (guarded (lambda () (raise 1))) (guarded (lambda () (raise 10))))
(define escaping (reset (+ 1 (let/ec leave (* 2 ((shift k k) leave))))))
(list (escaping (lambda (leave) (leave 5))) (escaping (lambda (leave) 5)))
(define marked (reset (with-continuation-mark 'm 'inner (list ((shift k k))))))
(with-continuation-mark 'm 'outer (car (marked (lambda () (continuation-mark-set->list (current-continuation-marks) 'm)))))

(define counter (reset (let ([n 0]) (shift k k) (set! n (+ n 1)) n)))
(list (counter 0) (counter 0))
(call-with-values (lambda () (reset (call-with-values (lambda () (shift k (k 1 2))) (lambda (a b) (values b a))))) list)

(define (walk tree)
  (cond [(pair? tree) (walk (car tree)) (walk (cdr tree))]
        [(not (null? tree)) (shift k (cons tree (k (void))))]))
(reset (walk '((1 2) (3 (4)))) '())
(length (reset (for ([i 100000]) (shift k (cons i (k (void))))) '()))
(define (deep n) (if (= n 0) (shift k (+ (k 0) (k 1))) (+ 1 (deep (- n 1)))))
(reset (deep 200000))
(reset (apply + (map (lambda (x) (shift k (+ (k x) (k 0)))) '(1 2 3))))
