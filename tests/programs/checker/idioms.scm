#lang typed/racket
;; expect: ok
;; out: 10
;; out: 7
;; out: #(1 2 1 1)
;; out: (1 2)
;; out: #t #f
;; out: 3
;; out: (#t #f #f)
;; out: 2 0
;; out: 4
;; out: ("a" "bb")
;; out: (0 1/2 1 3/2)
;; out: 1.0
;; out: 6
;; out: 5

;; A named let as macros spell it needs no annotations either.
(displayln ((letrec ([loop (lambda (i sum) (if (= i 5) sum (loop (+ i 1) (+ sum i))))]) loop) 0 0))

;; Nested annotations give one type variable two names.
(: same (All (a) (-> a a)))
(define same
  (ann (lambda (x) (ann (ann x a) b)) (All (b) (-> b b))))
(displayln (same 7))

(displayln (for/vector : (Vectorof Integer) #:length 4 ([i '(1 2)]) i))
(displayln (for/list : (Listof Real) ([i '(1 2)]) : (Listof Integer) i))

(: all-true? (All (a ...) (-> a ... a Any)))
(define (all-true? . items)
  (for-each void items)
  (andmap (lambda (item) (and item #t)) items))
(printf "~a ~a\n" (all-true? 1 'b "c") (all-true? 1 #f))

(define-syntax-rule (let-one [name value] body) (let ([name value]) body))
(displayln (let-one [#{n : Integer} 3] n))

(define (exactness [v : Any]) (exact? v))
(displayln (map exactness '(1/2 0.5 half)))

(define (touch [v : (Vectorof Integer)]) : Integer
  (cond [(immutable? v) 0]
        [else (vector-set! (ann v (Mutable-Vectorof Integer)) 0 2) (vector-ref v 0)]))
(printf "~a ~a\n" (touch (vector 1)) (touch (vector-immutable 1)))

(define (size [v : (U String False)]) (if (identity v) (string-length v) 0))
(displayln (size "four"))

(writeln (remove-duplicates '("a" "bb" "c") #:key string-length))
(displayln (ann (sequence->list (in-range 0 2 1/2)) (Listof Exact-Rational)))
(displayln (ann (/ (degrees->radians 180) pi) Float))

(define-predicate any-vector? (Vectorof Any))
(define (first-of [v : Any]) (and (any-vector? v) (vector-ref v 0)))
(displayln (first-of (ann (vector 6) (Vectorof Integer))))

(struct pin ([n : Integer]) #:type-name Pin)
(displayln (pin-n (ann (pin 5) Pin)))
