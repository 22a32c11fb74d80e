#lang typed/racket
;; expect: ok
(require "../support/typed-check.scm")

(define (count-up [n : Index]) : (Listof Natural)
  (let loop ([i 0] [seen '()]) (if (< i n) (loop (+ i 1) (cons i seen)) seen)))
(define (count-down [n : Natural]) : Natural
  (let loop ([i n] [product 1]) (if (zero? i) product (loop (- i 1) (* product i)))))
(define (mean [xs : (Listof Float)]) : Real
  (do ([rest xs (cdr rest)] [sum 0 (+ sum (car rest))] [n 0 (add1 n)]) [(null? rest) (/ sum n)]))
(define (longest [words : (Listof String)]) : (U String #f)
  (let loop ([words words] [best #f])
    (cond [(null? words) best]
          [(or (not best) (> (string-length (car words)) (string-length best))) (loop (cdr words) (car words))]
          [else (loop (cdr words) best)])))
(check (list (count-up 2) (count-down 4) (mean '(1.0 2.0)) (longest '("a" "bb"))) '((1 0) 24 1.5 "bb"))

; Recursion that is not in tail position.
(define (doubled [l : (Listof Integer)])
  (let loop ([l l]) (if (null? l) '() (cons (* 2 (car l)) (loop (cdr l))))))
(define (split [l : (Listof Symbol)])
  (let loop ([l l])
    (if (null? l) (values '() '())
        (let-values ([(a b) (loop (cdr l))]) (values (cons (car l) b) a)))))
(check (apply + (doubled '(1 2))) 6)
(check (let-values ([(a b) (split '(a b c))]) (map symbol->string a)) '("a" "c"))

; A stack that starts empty, a tuple of state, and a tree that never stops growing.
(define (balanced? [s : String]) : Boolean
  (let loop ([cs (string->list s)] [open '()])
    (cond [(null? cs) (null? open)]
          [(char=? (car cs) #\() (loop (cdr cs) (cons (car cs) open))]
          [else (and (pair? open) (char=? (car open) #\() (loop (cdr cs) (cdr open)))])))
(define (fibonacci [n : Integer]) : Natural
  (let loop ([n n] [state (list 0 1)]) (if (<= n 0) (first state) (loop (- n 1) (list (second state) (apply + state))))))
(check (list (balanced? "(())") (fibonacci 10)) '(#t 55))
(check (let loop ([n 2] [tree 'leaf]) (if (zero? n) tree (loop (- n 1) (cons tree tree)))) '((leaf . leaf) leaf . leaf))

; A loop whose name is passed on.
(define-type Tree (U Integer (Listof Tree)))
(define (leaves [t : Tree]) : Integer
  (let walk ([t t]) (if (list? t) (apply + (map walk t)) 1)))
(check (leaves '(1 (2 3))) 3)

; The for family.
(define words : (Listof String) '("pear" "fig" "plum"))
(check (ann (for/list ([w words] [i (in-naturals)]) (cons i w)) (Listof (Pairof Natural String))) '((0 . "pear") (1 . "fig") (2 . "plum")))
(check (ann (for/sum ([w (in-list words)]) (string-length w)) Natural) 11)
(check (ann (for*/sum ([i 3] [j i]) (* i j)) Natural) 2)
(check (ann (for/and ([w words]) (string-length w)) (U True Index)) 4)
(check (ann (for/or ([w words]) (and (< (string-length w) 4) w)) (Option String)) "fig")
(check (ann (for/last ([c "abc"]) c) (Option Char)) #\c)
(check (ann (for/vector ([i (in-range 2)]) (* 1.5 (+ i 1))) (Vectorof Real)) #(1.5 3.0))
(define lengths (for/hash ([w words]) (values w (string-length w))))
(check (+ 1 (hash-ref lengths "fig")) 4)
(check (for/fold ([most 0] [which #f] #:result (and which (string-upcase which))) ([(w n) (in-hash lengths)] #:when (= n 3))
         (values (max most n) w))
       "FIG")
(define-values (shorts longs)
  (for/fold ([shorts '()] [longs '()]) ([w words])
    (if (< (string-length w) 4) (values (cons w shorts) longs) (values shorts (cons w longs)))))
(check (string-join (append shorts longs)) "fig plum pear")
(define tally (for/fold ([h (hash)]) ([w words]) (hash-update h (string-length w) add1 0)))
(check (+ (hash-ref tally 4) 0) 2)
(define grid (for/vector ([i 2]) (make-vector 2 0)))
(vector-set! (vector-ref grid 0) 1 -5)
(check grid #(#(0 -5) #(0 0)))
(define cells : (Listof (Boxof Real)) (for/list ([i 1]) (box i)))
(check (map (lambda (b) (unbox b)) cells) '(0))
(check (for*/list ([a 2] [b 2] [c 2] [d 2] [e 2] [f 2] [g 2] [h 2] #:when (= 8 (+ a b c d e f g h))) (list a h)) '((1 1)))
