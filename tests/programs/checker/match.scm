#lang tscheme
;; expect: ok
(require "../support/typed-check.scm")

; In this language a missing case is an error, so each match here is proved exhaustive.
(define-type Expr (U Integer Symbol (List '+ Expr Expr) (List 'let Symbol Expr Expr) (Pairof 'max (Listof Expr))))
(: evaluate (-> Expr (Immutable-HashTable Symbol Integer) Integer))
(define (evaluate e env)
  (match e
    [(? integer? n) n]
    [(? symbol?) (hash-ref env e)]
    [`(+ ,a ,b) (+ (evaluate a env) (evaluate b env))]
    [(list 'let name value body) (evaluate body (hash-set env name (evaluate value env)))]
    [(list 'max items ...) (apply max 0 (map (lambda (item) (evaluate item env)) items))]))
(check (evaluate '(let x 2 (max 1 (+ x x))) (hash)) 4)

(struct leaf ())
(struct (a) branch ([left : (Tree a)] [item : a] [right : (Tree a)]))
(define-type (Tree a) (U leaf (branch a)))
(: leftmost (All (a) (-> (Tree a) (Option a))))
(define (leftmost t)
  (match t
    [(leaf) #f]
    [(branch (leaf) item _) item]
    [(branch left _ _) (leftmost (ann left (branch a)))]))
(check (leftmost (branch (branch (leaf) 1 (leaf)) 2 (leaf))) 1)

(define (both [a : (Option Integer)] [b : (Option Integer)]) : Integer
  (match* (a b) [(#f #f) 0] [(#f n) n] [(n #f) n] [(m n) (+ m n)]))
(define (shape [l : (Listof String)]) : Integer
  (match l ['() 0] [(list s) (string-length s)] [(list* _ s _) (string-length s)]))
(define (either [v : (U (List 'a Integer) (Pairof Integer 'b))]) : Integer
  (match v [(or (list 'a n) (cons n 'b)) n]))
(define (guarded [v : (U Integer String)]) : Integer
  (match v [n #:when (integer? n) n] [s (string-length s)]))
(define (bindings [form : Any]) : (Listof Symbol)
  (match form [`(let ([,(? symbol? names) ,_] ...) ,_) names] [_ '()]))
(: tagged? (-> Any Boolean : (List 'tag Any)))
(define (tagged? v) (match v [(list 'tag _) #t] [_ #f]))
(check (list (both 1 #f) (shape '("a" "bc")) (either '(1 . b)) (guarded "abc") (bindings '(let ([x 1]) x)) (tagged? '(tag 1)))
       '(1 2 1 3 (x) #t))
