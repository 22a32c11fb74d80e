;; expect: ok
(require "../support/check.scm")

(define-record-type <pare> (kons y x) pare? (x kar set-kar!) (y kdr) (note note set-note!))
(check (let ((p (kons 1 2))) (set-note! p 'n) (list (kar p) (kdr p) (note p))) '(2 1 n))
(check (list (pare? (kons 1 2)) (pare? (cons 1 2)) (vector? (kons 1 2))) '(#t #f #f))
(check-error (kar (cons 1 2)))
(check-error (kons 1))

(define-record-type point (point x y) point? (x point-x) y)
(check (point-x (point 1 2)) 1)

(define-record-type node make-node #f (left left) (right right))
(check (right (make-node 1 2)) 2)

(define-record-type (leaf node) (make-leaf left right weight) leaf? (weight weight))
(check (let ((l (make-leaf 1 2 3))) (list (left l) (weight l) (leaf? l))) '(1 3 #t))

(define (fresh-type)
  (define-record-type t (make) t?)
  (cons make t?))
(check (let ((a (fresh-type)) (b (fresh-type))) (list ((cdr a) ((car a))) ((cdr a) ((car b))))) '(#t #f))
