#lang tscheme
;; expect: ok
(define-syntax-rule (check e expected)
  (let ([got e]) (unless (equal? got expected) (printf "~s gave ~s\n" 'e got))))

(define (city p) p.address.city)
(check (string-length (city (record [name "A"] [address (record [city "Oslo"] [zip 1])]))) 4)
(check (add1 (city (record [address (record [city 7])]))) 8)

(define (greeting p)
  (let ([name p.name])
    (string-append (if p.formal? "Dear " "Hi ") name)))
(check (greeting (record [name "Ada"] [formal? #f] [age 1])) "Hi Ada")

;; What a callee needs is passed on, and the other fields pass through.
(define (letter p) (record-extend p 'opening (greeting p)))
(define sent (letter (record [name "Bo"] [formal? #t] [zip 7])))
(check (list (string-length sent.opening) (add1 sent.zip)) '(7 8))

(define (with-year d year) (record-extend d 'year year))
(define dated (with-year (record [day 1]) 1996))
(check (+ dated.day dated.year) 1997)

(define (older a b) (if (> a.age b.age) a b))
(check (string-length (record-ref (older (record [age 1] [name "x"]) (record [age 2] [name "yy"])) 'name)) 2)

(define (birthday p) (record-set p 'age (+ p.age 1)))
(check (string-length (record-ref (birthday (record [age 1] [name "abc"])) 'name)) 3)

(define (total-price order) (apply + (map (lambda ([n : Integer]) (* n order.price)) order.counts)))
(check (total-price (record [price 2] [counts '(1 2)])) 6)

(define (countdown job n) (if (zero? n) job.result (countdown job (sub1 n))))
(check (symbol->string (countdown (record [result 'done]) 3)) "done")

(define (send object) (object.handler 1))
(check (send (record [handler add1])) 2)

(check (map city (list (record [address (record [city 'a])]))) '(a))

(define (names team) (map (lambda (member) (string-upcase member.name)) team.members))
(check (names (record [members (list (record [name "a"] [age 1]))])) '("A"))
