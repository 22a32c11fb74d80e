#lang typed/racket
;; expect: ok
(require "../support/typed-check.scm")

; The examples of Logical Types for Untyped Languages, in their order.
(define (size [x : (U String Number)]) : Number (if (number? x) (add1 x) (string-length x)))
(define (example-1 [x : Any]) : Number (if (number? x) (add1 x) 0))
(define (example-3 [v : Any] [l : (Listof Number)]) : Number
  (let ([x (member v l)]) (if x (car x) 0)))
(define (example-4 [x : Any]) : Number (if (or (number? x) (string? x)) (size x) 0))
(define (example-5 [x : Any] [y : Any]) : Number
  (if (and (number? x) (string? y)) (+ x (string-length y)) 0))
(define (example-7 [x : Any] [y : Any]) : Number
  (if (if (number? x) (string? y) #f) (+ x (string-length y)) 0))
(define (strnum? [x : Any]) (or (string? x) (number? x)))
(define (example-8 [x : Any]) : Number (if (strnum? x) (size x) 0))
(define (example-9 [x : Any]) : Number
  (if (let ([tmp (number? x)]) (if tmp tmp (string? x))) (size x) 0))
(define (example-10 [p : (Pairof Any Any)]) : Number (if (number? (car p)) (add1 (car p)) 7))
(define (example-11 [p : (Pairof Any Any)]) : (Pairof Number Number)
  (if (and (number? (car p)) (number? (cdr p))) p '(0 . 0)))
(define (car-number? [p : (Pairof Any Any)]) (number? (car p)))
(define (example-12 [p : (Pairof Any Any)]) : Number (if (car-number? p) (car p) 0))
(define (example-13 [x : Any] [y : (U String Symbol)]) : String
  (cond [(and (number? x) (string? y)) y]
        [(number? x) (symbol->string y)]
        [else "other"]))
(define (example-14 [input : (U Number String)] [extra : (Pairof Any Any)]) : Number
  (cond [(and (number? input) (number? (car extra))) (+ input (car extra))]
        [(number? (car extra)) (+ (string-length input) (car extra))]
        [else 0]))
(check (list (example-1 1) (example-3 2 '(1 2)) (example-4 "ab") (example-5 1 "a") (example-7 1 'a)) '(2 2 2 2 0))
(check (list (example-8 'a) (example-9 4) (example-10 '(1)) (example-11 '(1 . 2)) (example-12 '(3))) '(0 5 2 (1 . 2) 3))
(check (list (example-13 1 'b) (example-14 "abc" '(1))) '("b" 4))

; Facts flow past a statement that returns on one side only.
(define (insist! [v : Any]) (unless (string? v) (error "not a string")))
(define (after-call [v : Any]) : Integer (insist! v) (string-length v))
(define (after-cond [v : Any]) : (U String Symbol)
  (cond [(string? v) (void)] [(symbol? v) (void)] [else (error "neither")])
  v)
(define (after-assert [v : (U #f String)]) : String (assert v) v)
(define (after-argument [v : Any]) : String (string-append (assert v string?) v))
(check (list (after-call "ab") (after-cond 'a) (after-assert "c") (after-argument "d")) '(2 a "c" "dd"))

; Aliases and paths.
(struct node ([item : (U Integer String)] [next : (U node #f)]))
(define (second-item [n : node]) : Integer
  (define next (node-next n))
  (if (and next (exact-integer? (node-item next))) (node-item (node-next n)) 0))
(define-type Command (U (List 'move Integer) (List 'say String)))
(define (cost [c : Command]) : Integer
  (case (car c) [(move) (cadr c)] [(say) (string-length (second c))]))
(check (list (second-item (node "a" (node 2 #f))) (cost '(say "hello"))) '(2 5))

; Equality, membership, comparison and length.
(define (by-eq [v : (U 'none Integer)]) : Integer (if (eq? v 'none) 0 v))
(define (by-equal [v : (U "none" Integer)]) : Integer (if (equal? "none" v) 0 v))
(define (by-memq [v : (U 'a 'b Integer)]) : Integer (if (memq v '(a b)) 0 v))
(define (by-eqv [v : Any]) : Char (if (eqv? v #\a) v #\z))
(define (by-order [i : Integer] [n : Index]) : Index (if (< -1 i n) i 0))
(define (by-sign [i : Integer]) : Natural (if (negative? i) (- i) i))
(define (by-length [l : (Listof Integer)]) : (U #f (List Integer Integer))
  (let ([n (length l)]) (and (= n 2) l)))
(define (by-vector-length [v : (U (Vector Integer) (Vector String String))]) : Integer
  (if (= (vector-length v) 1) (vector-ref v 0) (string-length (vector-ref v 1))))
(check (list (by-eq 1) (by-equal "none") (by-memq 'b) (by-eqv 1) (by-order 2 3) (by-sign -4)) '(1 0 0 #\z 2 4))
(check (list (by-length '(1 2)) (by-vector-length (vector "a" "bc"))) '((1 2) 2))

(define (by-structure [v : (U (List 'a 'b) (List Integer))]) : Integer (if (equal? v '(a b)) 0 (car v)))
(define (by-symbol [v : (U 'a 'b)]) : 'b (if (symbol=? v 'a) 'b v))
(define (by-closure [v : Any]) : String
  (define (text?) (string? v))
  (if (text?) v ""))
(define (by-promise [p : (Promise (U String Integer))]) : Integer (if (string? (force p)) 0 (force p)))
(define (square [x : Real]) : Nonnegative-Real (* x x))
(check (list (by-structure '(1)) (by-symbol 'a) (by-closure "a") (by-promise (delay 1)) (square -2)) '(1 b "a" 1 4))

; Predicates over lists.
(define (total [l : (Listof Any)]) : Number (if (andmap number? l) (apply + l) 0))
(define (no-text [l : (Listof (U String Integer))]) : (Listof Integer) (if (ormap string? l) '() l))
(define (present [l : (Listof (U #f String))]) : (Listof String) (filter values l))
(define (absent [l : (Listof (U #f String))]) : (Listof False) (filter-not (lambda (s) s) l))
(define (positives [l : (Listof Integer)]) : (Listof Positive-Integer) (filter positive? l))
(check (list (total '(1 2)) (no-text '(1)) (present '(#f "a")) (absent '(#f "a")) (positives '(0 1))) '(3 (1) ("a") (#f) (1)))

; One-way predicates, and a branch that is dead is not checked.
(: short? (-> Any Boolean : #:+ String))
(define (short? v) (and (string? v) (< (string-length v) 3)))
(define (dead [s : String]) : Integer (if (string? s) 1 (car s)))
(check (list (let ([v : Any "a"]) (if (short? v) (string-length v) 0)) (dead "")) '(1 1))
