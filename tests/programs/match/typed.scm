#lang tscheme
;; In this language a missing case is an error, so every match here is proved exhaustive.
;; expect: ok
(require "../support/infers.scm")

(struct leaf ())
(struct (a) node ([left : (Tree a)] [item : a] [right : (Tree a)]))
(define-type (Tree a) (U leaf (node a)))
(: items (All (a) (-> (Tree a) (Listof a))))
(define (items tree)
  (match tree
    [(leaf) '()]
    [(node (leaf) x right) (cons x (items right))]
    [(node (and left (node _ _ _)) x right) (append (items left) (cons x (items right)))]))
(gives (items (node (node (leaf) 1 (leaf)) 2 (leaf))) '(1 2))

(define-type Expr (U Integer Symbol (List 'neg Expr) (List 'let (Listof (List Symbol Expr)) Expr) (Pairof 'sum (Listof Expr))))
(: run (-> Expr (Listof (Pairof Symbol Integer)) Integer))
(define (run e env)
  (match e
    [(? integer?) e]
    [(? symbol? name) (match (assq name env) [#f 0] [(cons _ n) n])]
    [`(neg ,e) (- (run e env))]
    [`(let ([,names ,inits] ...) ,body) (run body (append (map cons names (map (λ (e) (run e env)) inits)) env))]
    [(list 'sum es ...) (for/sum ([e es]) (run e env))]))
(gives (run '(let ([x 2] [y (neg 5)]) (sum x y 10)) '()) 7)

(: total (-> (U (Listof Integer) (Listof String)) Integer))
(define (total v)
  (match v
    [(list (? integer? ns) ...) (apply + ns)]
    [strings (string-length (apply string-append strings))]))
(gives (list (total '(1 2)) (total '("ab" "c"))) '(3 3))

(: ends (-> (Listof Integer) Integer))
(define ends
  (match-lambda
    ['() 0]
    [(list x) x]
    [(list x _ ... y) (+ x y)]))
(gives (map ends '(() (1) (1 2 3))) '(0 1 4))

(: both (-> (Option Integer) (U 'add 'sub) Boolean Integer))
(define/match (both n op flip?)
  [(#f _ _) 0]
  [(n 'add #f) n]
  [(n 'sub #t) n]
  [(n (or 'add 'sub) _) (- n)])
(gives (both 1 'sub #f) -1)

(: size (-> (U String (Boxof String) (Vector Symbol String) (List String)) Index))
(define (size v)
  (match v
    [(or (? string? s) (box s) (vector _ s) (list s)) (string-length s)]))
(gives (list (size "a") (size (box "ab")) (size (vector 'v "abc"))) '(1 2 3))

(: classify (-> (U Integer String Char) String))
(define (classify v)
  (match v
    [(? integer?) #:when (< v 0) "negative"]
    [(not (? integer?) (? char?)) v]
    [(? char? (app string s)) s]
    [n (number->string n)]))
(gives (map classify '(-1 "s" #\c 2)) '("negative" "s" "c" "2"))

(: parse (-> Any (Option (Listof Number))))
(define (parse v)
  (match v
    [(list (? string? (app string->number (? number? ns))) ..1) ns]
    [(list (? symbol?) ... (? number? ns) ..1) ns]
    [(list-no-order "n" (? number? n)) (list n)]
    [(vector (? number? ns) ...) ns]
    [(hash-table ('n (? number? n))) (list n)]
    [(regexp #rx"[0-9]+" (list (? string? (app string->number (? number? n))))) (list n)]
    [_ #f]))
(gives (map parse (list '("1" "2") '(a 1 2) '(1 "n") #(1) (hash 'n 1) "a1" 'none)) '((1 2) (1 2) (1) (1) (1) (1) #f))

(define rows : (Listof (Vector Symbol Integer)) (list (vector 'a 1)))
(gives (match rows [(list (vector _ ns) ...) (apply + ns)]) 1)
(gives (match* (1 "a") [(n s) (=> next) (if (> n 1) s (next))] [(_ _) "b"]) "b")

(gives (match '(1 2) [(list (? number? #{all : (Listof Number)}) ...) all]) '(1 2))
(match-define (list count (cons name _)) (list 2 (cons "a" #t)))
(gives (match-let* ([(box n) (box count)] [#{m : Integer} (+ n (string-length name))]) m) 3)
