#lang tscheme
;; expect: ok
(define-syntax-rule (check e expected)
  (let ([got e]) (unless (equal? got expected) (printf "~s gave ~s\n" 'e got))))

(define-type Shape (U (Record [kind : 'rect] [w : Integer] [h : Integer]) (Record [kind : 'disc] [r : Integer])))
(define (width [s : Shape]) : Integer (case s.kind [(rect) s.w] [(disc) (* 2 s.r)]))
(define (by-label [s : Shape]) : Integer (if (record-has? s 'r) s.r s.h))
(define (by-match [s : Shape]) : Integer
  (match s [(record [kind 'rect] [w w]) w] [(record [r r]) r]))
(define disc : Shape (record [kind 'disc] [r 3]))
(check (list (width disc) (by-label disc) (by-match disc)) '(6 3 3))

;; A field is a path, however deep, and under a row variable too.
(: name-length (All (r) (-> (Record [owner : (Record [name : (U String False)])] #:rest r) Integer)))
(define (name-length pet) (if pet.owner.name (string-length pet.owner.name) 0))
(check (name-length (record [owner (record [name "Ada"])] [legs 4])) 3)

(: checked (All (r) (-> (Record [n : (U Integer String)] #:rest r) (U False (Record [n : Integer] #:rest r)))))
(define (checked x) (and (exact-integer? x.n) x))
(check (checked (record [n "1"])) #f)

;; From Any to a field.
(define (age [v : Any]) : Integer
  (if (and (record-has? v 'age) (exact-integer? (record-ref v 'age))) (record-ref v 'age) -1))
(check (map age (list (record [age 4]) (record [age "4"]) (record) 'x)) '(4 -1 -1 -1))

;; A failed test shows that a label is lacking.
(define (stamped [r : (Record #:open)]) : (Record [id : Any] #:open)
  (if (record-has? r 'id) r (record-extend r 'id 0)))
(check (stamped (record [a 1])) (record [a 1] [id 0]))

;; The members of a union stay apart.
(: tagged (All (r) (-> (Record #:rest r) (Record [id : Integer] #:rest r))))
(define (tagged r) (record-extend r 'id 1))
(define (tagged-width [s : Shape]) : Integer (width (record-remove (tagged s) 'id)))
(check (tagged-width disc) 6)

;; In a list they share what they have in common.
(: kinds (All (a r) (-> (Listof (Record [kind : a] #:rest r)) (Listof a))))
(define (kinds rows) (map (lambda (row) row.kind) rows))
(check (map symbol->string (kinds (ann (list disc) (Listof Shape)))) '("disc"))

(define-type Result (Variant [ok : (U Integer String)] [error : String]))
(define (show [r : Result]) : String
  (match r
    [(variant 'ok (? string? s)) s]
    [(variant 'ok n) (number->string n)]
    [(variant 'error why) why]))
(define (ok-only [r : Result]) : (U False (Variant [ok : (U Integer String)])) (and (not (variant-is? r 'error)) r))
(check (list (show (variant 'ok 1)) (ok-only (variant 'error "no"))) '("1" #f))

;; Recursive types, and parameters that are rows.
(define-type Tree (U False (Record [left : Tree] [item : Integer] [right : Tree])))
(define (total [t : Tree]) : Integer (if t (+ (total t.left) t.item (total t.right)) 0))
(check (total (record [left #f] [item 2] [right (record [left #f] [item 3] [right #f])])) 5)

(define-type (Named r) (Record [name : String] #:rest r))
(: shout (All (r) (-> (Named r) (Named r))))
(define (shout x) (record-set x 'name (string-upcase x.name)))
(check (ann (shout (record [name "a"] [age 1])) (Named (Record [age : Integer]))) (record [name "A"] [age 1]))
(check ((inst shout (Record [age : Integer])) (record [name "b"] [age 2])) (record [name "B"] [age 2]))

(struct (r) table ([rows : (Listof (Record [id : Integer] #:rest r))]))
(check (map (lambda (row) (string-length row.tag)) (table-rows (table (list (record [id 1] [tag "xy"]))))) '(2))

;; A loop variable and a box hold later records too.
(check (let loop ([acc (record [n 0] [seen '()])] [items '(a b)])
         (if (null? items) acc.n (loop (record [n (add1 acc.n)] [seen (cons (car items) acc.seen)]) (cdr items))))
       2)
(define state (box (record [count 0])))
(set-box! state (record [count 7]))

;; The names of built-ins are labels like any other.
(define odd : (Record [error : String] [list : Integer] [sqrt : Void] [->  : Char]) (record [error ""] [list 1] [sqrt (void)] [-> #\a]))

(define-type Rows (Listof (Record [tags : (Maybe (Vectorof Symbol))])))
(define tag : (Element (Field (Element Rows) tags)) 'x)
