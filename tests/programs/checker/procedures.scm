#lang typed/racket
;; expect: ok
(require "../support/typed-check.scm")

; Optional, keyword and rest parameters.
(: greet (->* (String) (String #:times Natural) String))
(define (greet name [mark "."] #:times [times 1]) (string-append* name (make-list times mark)))
(define (scale [n : Integer] [by : Integer (+ n 1)] #:plus [plus : Integer by]) (+ (* n by) plus))
(: or-default (->* () (String) String))
(define (or-default [s #f]) (or s "default"))
(define (sum-all #:start [start : Integer] . [ns : Integer *]) (apply + start ns))
(check (list (greet "a") (greet "a" #:times 2 "!") (scale 2) (scale 2 1 #:plus 0) (or-default)) '("a." "a!!" 9 2 "default"))
(check (list (sum-all 1 2 #:start 3) (apply sum-all #:start 1 '(2))) '(6 3))
(: in-pairs (->* () #:rest-star (Symbol Integer) Integer))
(define (in-pairs . items) (if (null? items) 0 (+ (cadr items) (apply in-pairs (cddr items)))))
(check (in-pairs 'a 1 'b 2) 3)

; Several arities.
(: area (->* (Integer) (Integer) Integer))
(define area (case-lambda [(side) (area side side)] [(w h) (* w h)]))
(define describe (case-lambda [() 'none] [([x : Integer]) x] [more "many"]))
(: any-count (-> Integer * Integer))
(define any-count (case-lambda [() 0] [(x) x] [(x . more) (apply max x more)]))
(check (list (area 2) (+ 1 (describe 1)) (string-length (describe 1 2)) (any-count 1 5 2)) '(4 2 4 5))

; Variable arity.
(: call-all (All (r a ...) (-> (Listof (-> a ... a r)) a ... a (Listof r))))
(define (call-all fs . args) (map (lambda (f) (apply f args)) fs))
(: box-all (All (a ...) (-> a ... a (List (List a) ... a))))
(define (box-all . items) (map (lambda (item) (list item)) items))
(: pass-on (All (a ...) (-> (-> (Values a ... a)) (Values a ... a))))
(define (pass-on thunk) (call-with-values thunk values))
(: combine (All (r a b ...) (case-> (-> (-> a r) a r) (-> (-> a b ... b r) a b ... b r))))
(define combine
  (pcase-lambda: (r a b ...)
    [([f : (-> a r)] [x : a]) (f x)]
    [([f : (-> a b ... b r)] [x : a] . [more : b ... b]) (apply f x more)]))
(check (list (combine add1 1) (combine string-append "a" "b")) '(2 "ab"))
(check (call-all (list string-append) "a" "b") '("ab"))
(check (ann (box-all 1 "b") (List (List Integer) (List String))) '((1) ("b")))
(check (let-values ([(a b) (pass-on (lambda () (values 1 "b")))]) (+ a (string-length b))) 2)

; Continuations and handlers need no annotations.
(define (find-text [items : (Listof Any)])
  (let/ec return
    (for ([item items]) (when (string? item) (return item)))
    #f))
(define (two-ways [n : Integer]) : (Values Integer String)
  (call/cc (lambda (k) (when (< n 0) (k 0 "negative")) (values n "fine"))))
(define (escaping) : Integer (+ 1 (call/cc (lambda (k) (for-each k '(1 2)) 0))))
(define (handled [n : Integer]) : (Values Integer String)
  (with-handlers ([exn:fail? (lambda (e) (values 0 (exn-message e)))] [string? (lambda (s) (values 1 s))])
    (values (quotient 1 n) "fine")))
(define depth (make-parameter 0))
(check (ann (find-text '(1 "a")) (Option String)) "a")
(check (list (call-with-values (lambda () (two-ways -1)) list) (escaping)) '((0 "negative") 2))
(check (let-values ([(n s) (handled 1)]) s) "fine")
(check (let-values ([(a b) (parameterize ([depth -1]) (values (depth) 2))]) (+ a b)) 1)

; Structs that are procedures, or have a guard.
(struct adder ([n : Integer]) #:property prop:procedure (lambda (self [m : Integer]) (+ (adder-n self) m)))
(struct percent ([n : Integer]) #:guard (lambda (n name) (max 0 (min n 100))))
(check (list (+ 1 ((adder 1) 2)) (percent-n (percent 120))) '(4 100))
