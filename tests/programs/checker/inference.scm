#lang typed/racket
;; expect: ok
(require "../support/typed-check.scm")

(define words : (Listof String) '("pear" "fig" "banana"))
(define numbers : (Listof Integer) '(3 -1 2))

; Lambdas take their parameters from the other arguments.
(check (map (lambda (w n) (+ n (string-length w))) words numbers) '(7 2 8))
(check (ann (foldl (lambda (w seen) (cons (string-length w) seen)) '() words) (Listof Index)) '(6 3 4))
(check (ann (foldr (lambda (n best) (if (and best (> best n)) best n)) #f numbers) (Option Integer)) 3)
(check (foldl (lambda (m outer) (foldl (lambda (n inner) (+ inner (* m n))) outer numbers)) 0 numbers) 16)
(check (sort words (lambda (a b) (< a b)) #:key (lambda (w) (string-length w))) '("fig" "pear" "banana"))
(check (map (lambda (row) (map (lambda (n) (* n n)) row)) (list numbers)) '((9 1 4)))
(check (map (lambda (n) (+ n 1)) '()) '())
(check (argmax (lambda (w) (string-length w)) words) "banana")
(check ((lambda (w) (string-length w)) "four") 4)
(check (apply (lambda (a b) (+ a (string-length b))) (list 1 "ab")) 3)
(check (call-with-values (lambda () (values 1 "ab")) (lambda (n s) (+ n (string-length s)))) 3)
(: twice (All (a) (-> (-> a a) a a)))
(define (twice f x) (f (f x)))
(check (ann (twice (lambda (n) (* n 2)) 1) Positive-Integer) 4)
(: pipe (All (a b c) (-> (-> b c) (-> a b) a c)))
(define (pipe g f x) (g (f x)))
(check (pipe (lambda (n) (+ n 1)) (lambda (s) (string-length s)) "ab") 3)

; Polymorphic and overloaded procedures are arguments like any other.
(check (ann (map car (map cons numbers words)) (Listof Integer)) numbers)
(check (ann (map list numbers words) (Listof (List Integer String))) '((3 "pear") (-1 "fig") (2 "banana")))
(check (ann (foldl + 0 numbers) Integer) 4)
(check (ann (foldr cons '() words) (Listof String)) words)
(check (ann (map abs numbers) (Listof Natural)) '(3 1 2))
(check (ann (apply map list (list numbers numbers)) (Listof (Listof Integer))) '((3 3) (-1 -1) (2 2)))
(check (ann (apply append (map string->list words)) (Listof Char)) (string->list "pearfigbanana"))
(check (ann (map first (list numbers)) (Listof Integer)) '(3))

(check (ann `(sum ,@(list 1 "a") ,@numbers) (List* 'sum Integer String (Listof Integer))) '(sum 1 "a" 3 -1 2))

; The goal reaches mutable containers.
(struct (a) stack ([items : (Boxof (Listof a))]))
(define fresh : (stack String) (stack (box '())))
(define table : (HashTable Symbol (Vectorof Real)) (make-hash))
(hash-set! table 'a (vector 1 2))
(define boxes : (Listof (Boxof (U #f String))) (cons (box #f) (list (box "a"))))
(define handlers : (Listof (Pairof Symbol (-> Integer Integer))) (list (cons 'next (lambda (n) (+ n 1)))))
(check ((cdar handlers) 1) 2)
(define (index [words : (Listof String)]) : (HashTable String Natural)
  (define places (make-hash))
  (for ([w words] [i (in-naturals)]) (hash-set! places w i))
  places)
(check (hash-ref (index words) "fig") 1)
(define mixed (vector 1 "two"))
(vector-set! mixed 0 -1)
(check (+ (vector-ref mixed 0) (string-length (vector-ref mixed 1))) 2)

; Results of definitions, recursive or not, in any order.
(define (use-later) (+ 1 (later 2)))
(define (later [n : Integer]) (* n scale))
(define scale 10)
(define (factorial [n : Natural]) (if (zero? n) 1 (* n (factorial (- n 1)))))
(define (is-even? [n : Natural]) (or (zero? n) (is-odd? (- n 1))))
(define (is-odd? [n : Natural]) (and (positive? n) (is-even? (- n 1))))
(define (upto [n : Integer]) (if (< n 0) '() (cons n (upto (- n 1)))))
(check (list (use-later) (ann (factorial 5) Positive-Integer) (ann (is-even? 4) Boolean) (apply + (upto 3))) '(21 120 #t 6))

; An overloaded procedure takes a union.
(: flip (case-> (-> Integer String) (-> String Integer)))
(define (flip v) (if (string? v) (string-length v) (number->string v)))
(check (ann (flip (ann 12 (U Integer String))) (U Integer String)) "12")
(define (call-either [f : (U (-> Integer String) (-> Real Symbol))]) : (U String Symbol) (f 1))
(check (call-either number->string) "1")

; Type variables scope over the definition.
(: pair-up (All (a) (-> a (Listof (Pairof a a)))))
(define (pair-up x)
  (struct holder ([item : a]))
  (define (one [h : holder]) : (Pairof a a) (cons (holder-item h) x))
  (for/list ([i 2]) (one (holder x))))
(: same (All (a) (-> a a)))
(define same (let ([inner (lambda ([x : a]) x)]) inner))
(check (list (pair-up 1) (same 2) ((inst same Integer) 3)) '(((1 . 1) (1 . 1)) 2 3))
