#lang tscheme
;; expect: ok
(require "../support/infers.scm")

(define-syntax-rule (yields e type expected) (infers (let ([s e]) (stream->list s)) (Listof type) expected))

(define-type Person (Record [name : String] [age : (Maybe Integer)] [team : Integer] [skills : (Listof Symbol)]))
(define people : (Listof Person)
  (list (record [name "Cy"] [age 30] [team 1] [skills '(go sql)])
        (record [name "Ada"] [age 36] [team 2] [skills '(sql)])
        (record [name "Bo"] [age missing] [team 1] [skills '()])
        (record [name "Di"] [age 30] [team 9] [skills '(go)])))
(struct team ([id : Real] [title : String] [lead : (Maybe String)]))
(define teams : (Vectorof team) (vector (team 1 "core" "Cy") (team 2.0 "data" missing) (team 3 "web" "Cy")))

(yields (query (from p people) (select p.name)) String '("Cy" "Ada" "Bo" "Di"))
(yields (query (from p people) (select p.age)) Integer '(30 36 30))
(yields (query (from p people) (select (list p.name p.age)) (limit 1)) (List String (Maybe Integer)) '(("Cy" 30)))
(yields (query (from p people) (where (not (missing? p.age))) (where (> p.age 30)) (select (+ p.age 1))) Integer '(37))
(yields (query (from p people) (from s p.skills) (where (eq? s 'go)) (select p.name)) String '("Cy" "Di"))
(yields (query (from n 3) (let [m (* n n)] [text (number->string m)]) (select text)) String '("0" "1" "4"))
(yields (query (from p people) (from s p.skills) (select s) (distinct)) Symbol '(go sql))
(yields (query (from t teams) (select (query (from p people) (where (= p.team t.id)) (select p.name)))) String '("Cy" "Bo" "Ada"))

;; Ordering is stable, missing comes first, and narrowing holds across it.
(yields (query (from p people) (order-by p.age) (select p.name)) String '("Bo" "Cy" "Di" "Ada"))
(yields (query (from p people) (order-by p.age #:descending p.name #:descending) (select p.name)) String '("Ada" "Di" "Cy" "Bo"))
(yields (query (from p people) (order-by p.skills) (select p.name)) String '("Bo" "Di" "Cy" "Ada"))
(yields (query (from p people) (where (integer? p.age)) (order-by p.name) (limit 2) (order-by p.age) (select (- p.age))) Integer '(-30 -36))
(yields (query (from n (in-naturals)) (where (odd? n)) (limit 3) (order-by n #:descending) (select n)) Natural '(5 3 1))
(yields (query (from n (in-naturals)) (limit 0) (select n)) Natural '())
(yields (stream-take (stream-append (query (from n (in-naturals)) (limit 1) (select n)) '(7 8)) 2) Natural '(0 7))
(yields (stream-take (query (from a (in-naturals)) (from b 2) (select (list a b))) 3) (List Natural Natural) '((0 0) (0 1) (1 0)))

;; Joins give rows in the order of nested loops, whatever the equality.
(yields (query (from p people) (join t teams #:on (equal? p.team t.id)) (select (list p.name t.title)))
        (List String String)
        '(("Cy" "core") ("Bo" "core")))
(yields (query (from p people) (join t teams #:on (= t.id p.team)) (select t.title)) String '("core" "data" "core"))
(yields (query (from p people) (join t teams #:on (< p.team t.id 3)) (select p.name)) String '("Cy" "Bo"))
(yields (query (from p people)
               (join t teams #:on (and (string? t.lead) (integer? p.age) (string=? t.lead p.name) (> t.id 1)))
               (select (string-append t.lead t.title)))
        String
        '("Cyweb"))
(yields (query (from a (list "x" 'y)) (join b (list (string #\x) 'y) #:on (eq? a b)) (select b)) (U String Symbol) '(y))
(yields (query (from a '(+nan.0 1/2)) (from b '(+nan.0 0.5)) (where (= a b)) (select b)) Real '(0.5))
(yields (query (from p people) (left-join t teams #:on (= p.team t.id)) (select (or-else t.title "none")))
        String
        '("core" "data" "core" "none"))
(yields (query (from t teams) (left-join p people #:on (and (< 0 t.id p.team) (string<? p.name "B"))) (select (if (missing? p) "-" p.name)))
        String
        '("Ada" "-" "-"))

;; An equality join reads its source once.
(define reads : Integer 0)
(define numbers (iterator (for ([n 100]) (set! reads (+ reads 1)) (yield n))))
(gives (list (stream-count (query (from a 100) (join b numbers #:on (equal? a b)) (select a))) reads) '(100 100))

(yields (query (from p people)
               (group p #:by p.age #:into g)
               (where (not (missing? g.key)))
               (order-by (length g.items))
               (select (cons g.key (stream->list g.items.name))))
        (Pairof Integer (Listof String))
        '((36 "Ada") (30 "Cy" "Di")))
(yields (query (from p people) (order-by p.name) (from s p.skills) (group p.name #:by s #:into g) (select g.items))
        (Listof String)
        '(("Ada" "Cy") ("Cy" "Di")))

(define oldest (query (from p people) (order-by p.age #:descending) (limit 1) (select p.name)))
(gives (list (stream->list oldest) (stream->list oldest) (query->sql oldest)) '(("Ada") ("Ada") #f))
(raises (query->sql numbers) "query->sql: expected the stream of a query, given #<stream>")
