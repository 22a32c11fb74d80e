#lang tscheme
;; expect: ok
;; Gaster and Jones, sections 1, 2 and 4.
(define-syntax-rule (check e expected)
  (let ([got e]) (unless (equal? got expected) (printf "~s gave ~s\n" 'e got))))

(define-type Day (Record [day : Integer] [month : Integer] [year : Integer]))
(define-type Point (Record [x : Integer] [y : Integer]))
(define-type Event (Variant [key : Char] [mouse : Point]))
(define today : Day (record [day 25] [month 12] [year 1996]))
(check today.month 12)

;; The order of the fields does not matter.
(check (ann today (Record [year : Integer] [day : Integer] [month : Integer])) (record [month 12] [year 1996] [day 25]))

;; The basic operations, at the types that the paper gives them.
(: select (All (a r) (-> (Record [l : a] #:rest r) a)))
(define (select r) r.l)
(: restrict (All (a r) (-> (Record [l : a] #:rest r) (Record #:rest r))))
(define (restrict r) (record-remove r 'l))
(: extend (All (a r) (-> a (Record #:rest r) (Record [l : a] #:rest r))))
(define (extend x r) (record [l x] #:extend r))
(: update (All (a b r) (-> a (Record [l : b] #:rest r) (Record [l : a] #:rest r))))
(define (update x r) (extend x (restrict r)))
(: rename (All (a r) (-> (Record [l : a] #:rest r) (Record [m : a] #:rest r))))
(define (rename r) (record [m (select r)] #:extend (restrict r)))

(check (add1 (select (extend 1 (record)))) 2)
(check (ann (restrict (extend "x" today)) Day) today)
(check (string-length (select (update "four" (record [l 1] [k 2])))) 4)
(check (ann (rename (record [l 1] [k #t])) (Record [m : Integer] [k : Boolean])) (record [m 1] [k #t]))

(: inject (All (a r) (-> a (Variant [l : a] #:rest r))))
(define (inject x) (variant 'l x))
(: embed (All (a r) (-> (Variant #:rest r) (Variant [l : a] #:rest r))))
(define (embed v) v)
(: decompose (All (a b r) (-> (Variant [l : a] #:rest r) (-> a b) (-> (Variant #:rest r) b) b)))
(define (decompose v yes no) (variant-case v [(l x) (yes x)] [else other (no other)]))

(: code (-> Event Integer))
(define (code e) (variant-case e [(key c) (char->integer c)] [(mouse p) (+ p.x p.y)]))
(check (decompose (inject 4) add1 code) 5)
(check (decompose (ann (embed (variant 'key #\a)) (Variant [l : Integer] [key : Char])) add1 code) 97)
(check (decompose (variant 'mouse (record [x 1] [y 2])) (lambda (n) 0) (lambda (e) (code e))) 3)

;; No annotation is needed, and any record with the two fields will do.
(define (new-year? d) (and (= d.day 1) (= d.month 1)))
(check (new-year? today) #f)
(check (new-year? (record [month 1] [day 1])) #t)
(check (new-year? (record [day 1] [month 1] [hour 0] [minute 0])) #t)
