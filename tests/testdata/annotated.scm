;; Working programs for TestGradualGuarantee. Each starts at a line with three semicolons.

;;; arithmetic
(: factorial (-> Natural Integer))
(define (factorial n) (if (= n 0) 1 (* n (factorial (- n 1)))))
(define (mean [xs : (Listof Float)]) : Float (/ (apply + 0.0 xs) (exact->inexact (length xs))))
(define limit : Integer 10)
(define (triangle [n : Integer]) : Integer
  (let loop ([i : Integer 0] [sum : Integer 0]) (if (> i n) sum (loop (+ i 1) (+ sum i)))))
(displayln (list (factorial 20) (mean '(1.0 2.0)) (triangle limit)))

;;; narrowing
(define (describe [v : (U Integer String (Listof Symbol))]) : String
  (cond [(string? v) v]
        [(exact-integer? v) (number->string v)]
        [(null? v) "none"]
        [else (symbol->string (car v))]))
(define (or-zero [n : (U Integer False)]) : Integer (if n (+ n 1) 0))
(displayln (list (map describe (list 1 "a" '() '(b))) (or-zero #f) (or-zero 1)))

;;; higher-order
(: twice (-> (-> Integer Integer) (-> Integer Integer)))
(define ((twice f) n) (f (f n)))
(define (keep [ok? : (-> Integer Boolean)] [l : (Listof Integer)]) : (Listof Integer) (filter ok? l))
(displayln (keep even? (map (twice (lambda ([n : Integer]) (* n 3))) '(1 2))))
(displayln (foldl (lambda ([s : String] [n : Integer]) (+ n (string-length s))) 0 '("a" "bc")))
(displayln (sort (list 3 1 2) (lambda ([a : Integer] [b : Integer]) (< a b))))

;;; polymorphism
(: swap (All (a b) (-> (Pairof a b) (Pairof b a))))
(define (swap p) (cons (cdr p) (car p)))
(: each (All (a b) (-> (-> a b) (Listof a) (Listof b))))
(define (each f l) (if (null? l) '() (cons (f (car l)) (each f (cdr l)))))
(displayln (list (+ 1 (cdr (swap (cons 1 "a")))) (each string-length '("a" "bc"))))

;;; mutation
(define counts : (Vectorof Integer) (make-vector 2 0))
(define total : (Boxof Integer) (box 0))
(define seen : (HashTable Symbol Integer) (make-hasheq))
(define calls : Integer 0)
(define (count! [v : (Vectorof Integer)] [i : Integer] [name : Symbol]) : Void
  (set! calls (+ calls 1))
  (vector-set! v i (+ (vector-ref v i) 1))
  (set-box! total (+ (unbox total) i))
  (hash-set! seen name i))
(for ([i : Integer (in-range 2)]) (count! counts i 'a))
(displayln (list counts (unbox total) (hash-ref seen 'a) calls))

;;; structs
(struct leaf ([weight : Integer]))
(struct fork ([left : (U leaf fork)] [right : (U leaf fork)] [scale : (-> Integer Integer)]))
(define (weigh [t : (U leaf fork)]) : Integer
  (match t
    [(leaf w) w]
    [(fork l r scale) (scale (+ (weigh l) (weigh r)))]))
(displayln (weigh (fork (leaf 1) (fork (leaf 2) (leaf 3) add1) -)))

;;; calls
(: divide (-> Integer Integer (Values Integer Integer)))
(define (divide a b) (values (quotient a b) (remainder a b)))
(define (pad [s : String] [width : Natural 4] #:with [fill : Char #\space]) : String
  (string-append (make-string width fill) s))
(: join (-> String * String))
(define (join . parts) (apply string-append parts))
(define-values (q r) (divide 7 2))
(displayln (list q r (pad "a") (pad "a" 1 #:with #\.) (join "a" "b")))
(displayln (for/list : (Listof Integer) ([s : String (in-list '("a" "bc"))]) (string-length s)))
