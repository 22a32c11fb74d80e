#lang typed-scheme
;; expect: ok
;; out: (a b c)
;; out: (2 3 4)
;; out: (1 2 3)
;; out: 6
;; out: (1 . a)
;; out: (3 text)
;; out: (10 3 2 (6 12))
;; out: (2 3 4)
;; out: (1 2)
;; out: 5
(define: (show [v : Any]) : Void (display v) (newline))

; 6.1: polymorphism and recursive types.
(define: (a b) (own-map [f : (a -> b)] [l : (Listof a)]) : (Listof b)
  (if (null? l) l (cons (f (car l)) (own-map f (cdr l)))))
(show (own-map symbol->string '(a b c)))
(define-type-alias STree (Rec t (U Number (cons t t))))
(define: (sum-tree [s : STree]) : Number
  (cond [(number? s) s]
        [else (+ (sum-tree (car s)) (sum-tree (cdr s)))]))

; 6.2: local inference.
(define: (m [z : Number]) : Number
  (let* ([x z] [y (* x x)]) (- y 1)))
(define: (m* [z : Number]) : Number
  (define x z)
  (define y (* x x))
  (- y 1))
(show (map (lambda: ([x : Number]) (+ x 1)) (list 1 (sum-tree '(1 . 1)) (m (- (m* 2) 1)))))
(show (map (lambda: ([x : Any]) x) '(1 2 3)))
(show (#{foldl @ Number Number} + 0 '(1 2 3)))
(define: (both [f : (All (a) (a -> a))]) : (Pair Number Symbol) (cons (f 1) (f 'a)))
(show (both (lambda (x) x)))

; 6.3: structures, variable arity, multiple values and apply.
(define-struct: A ([x : Number] [y : String]))
(define-struct: (B A) ([z : Symbol]))
(define: (parts [v : (U A Symbol)]) : (Listof Any) (if (A? v) (list (A-x v) (A-y v)) '()))
(show (parts (make-B 3 "text" 'z)))
(define-values (q r) (quotient/remainder 17 5))
(define area (case-lambda: [([s : Number]) (* s s)] [([w : Number] [h : Number]) (* w h)]))
(show (list (apply + (list 1 2 3 4)) q r (map area '(2 3) '(3 4))))

; 6.4: filter and call/cc.
(define: the-numbers : (Listof Number)
  (let ([lst (list 'a 1 'b 2 'c 3)])
    (map add1 (filter number? lst))))
(show the-numbers)
(: my-filter (All (a b) ((a -> Boolean : b) (Listof a) -> (Listof b))))
(define (my-filter keep? l)
  (cond [(null? l) '()]
        [(keep? (car l)) (cons (car l) (my-filter keep? (cdr l)))]
        [else (my-filter keep? (cdr l))]))
(show (ann (my-filter number? (list 1 'a 2)) (Listof Number)))
(define: peirce : (All (a) (((a -> (U)) -> a) -> a)) call/cc)
(show (#{peirce @ Number} (lambda: ([k : (Number -> (U))]) (+ 1 (k 5)))))
