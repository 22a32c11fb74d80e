#lang tscheme
;; A receiver of type ? goes by its value, and what it gives is still guarded.
;; expect: blame
;; out: ((a b) (a b) (a b c) 2 3)
;; out: (x 1)
(struct node ([tags : (Listof Symbol)] [next : (U False node)] [step : (-> Integer Integer)]))
(define two (node '(a b) (node '(c) #f add1) (λ ([n : Integer]) (+ n 1))))

(define (describe [n : ?] [all : ?])
  (list n.tags (stream->list all.tags) (stream->list n..tags) (n.step 1) (dot (record [size 3]) size)))
(displayln (describe two (list two)))

(define (names [rows : ?]) (query (from r rows) (order-by r.name #:descending) (select r.name)))
(displayln (stream->list (names (list (record [name 1]) (record [name 'x])))))

(define (misuse [n : ?]) (n.step "one"))
(misuse two)
