#lang tscheme
;; expect: ok
;; Gaster and Jones, section 6.
(define-syntax-rule (check e expected)
  (let ([got e]) (unless (equal? got expected) (printf "~s gave ~s\n" 'e got))))

;; Lists as the fixed point of a functor, and their catamorphism.
(define-type (L l) (Variant [nil : (Record)] [cons : (Record [hd : Integer] [tl : l])]))
(define-type Ints (L Ints))

(: fmap (All (a b) (-> (-> a b) (L a) (L b))))
(define (fmap f v)
  (variant-case v
    [(nil unit) (variant 'nil unit)]
    [(cons cell) (variant 'cons (record-set cell 'tl (f cell.tl)))]))
(: cata (All (a) (-> (-> (L a) a) (-> Ints a))))
(define ((cata algebra) v) (algebra (fmap (cata algebra) v)))

(define sum
  (cata (lambda ([v : (L Integer)])
          (variant-elim (record [nil (lambda (_) 0)] [cons (lambda (r) (+ r.hd r.tl))]) v))))
(: from-list (-> (Listof Integer) Ints))
(define (from-list ns)
  (if (null? ns) (variant 'nil (record)) (variant 'cons (record [hd (car ns)] [tl (from-list (cdr ns))]))))
(check (sum (from-list '(1 2 3 4))) 10)

;; The four operators have the paper's types.
(define plus-elim : (All (a r) (-> (Record #:rest (To a r)) (Variant #:rest r) a)) variant-elim)
(define plus-intro : (All (a r) (-> (Variant #:rest (From a r)) a (Variant #:rest r))) variant-intro)
(define prod-elim : (All (a r) (-> (Variant #:rest (To a r)) (Record #:rest r) a)) record-elim)
(define prod-intro : (All (a r) (-> (Record #:rest (From a r)) a (Record #:rest r))) record-intro)

(define handlers (record [text string-length] [count add1]))
(check (add1 (plus-elim handlers (variant 'text "abc"))) 4)
(check (add1 (plus-elim handlers (variant 'count 3))) 5)
(check (ann (plus-intro (variant 'size string-length) "abc") (Variant [size : Index])) (variant 'size 3))
(check (add1 (prod-elim (variant 'name string-length) (record [name "Ada"] [age 36]))) 4)
(check (ann (prod-intro (record [size string-length] [name string->symbol]) "abc") (Record [size : Index] [name : Symbol]))
       (record [size 3] [name 'abc]))

;; Case constructs are extensible values.
(: with-default (All (a r) (-> a (Record #:rest (To a r)) (-> (Variant [none : Void] #:rest r) a))))
(define ((with-default x cases) v)
  (variant-elim (record [none (lambda ([_ : Void]) x)] #:extend cases) v))
(define measure (with-default 0 (record [text string-length])))
(check (+ (measure (variant 'none (void))) (measure (variant 'text "ab"))) 2)

;; Labels are values.
(define select : (All (l a r) (-> (Record [,l : a] #:rest r) (Label l) a)) record-ref)
(check (string-length (select (record [a 1] [b "two"]) 'b)) 3)
(: two-fields (All (x y) (-> (Label x) (Label y) (Record [,x : Integer] [,y : Integer]))))
(define (two-fields x y) (record-extend (record-extend (record) x 3) y 2))
(define made (two-fields 'p 'q))
(check (- made.p made.q) 1)
