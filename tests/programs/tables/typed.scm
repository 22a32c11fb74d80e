#lang typed/racket
;; expect: ok
;; out: '(2 0 #f "none" 3 (1))
;; out: '(11 (b) 2)
;; out: '((2) #t 2)
(require (prefix-in srfi: srfi/69))

(define plain : (HashTable String Integer) (srfi:make-hash-table))
(srfi:hash-table-update!/default plain "a" add1 0)

(define counts : (Mutable-HashTable Symbol Integer) (make-hash))
(hash-update! counts 'a add1 0)
(hash-update! counts 'a add1 (lambda () 0))
(list (ann (hash-ref counts 'a) Integer)
      (ann (hash-ref counts 'b 0) Integer)
      (ann (hash-ref counts 'b #f) (U Integer False))
      (ann (hash-ref counts 'b (lambda () "none")) (U Integer String))
      (ann (hash-ref! counts 'c 3) Integer)
      (ann (hash-map (hash "a" 'b) (lambda (key v) (string-length key))) (Listof Index)))

(define ages : (Immutable-HashTable Symbol Integer) (hash 'b 10))
(define (size [v : Any]) (if (hash? v) (length (hash-keys v)) 0))
(list (hash-ref (hash-update ages 'b add1) 'b) (ann (hash-keys ages) (Listof Symbol)) (size counts))

(define seen : (Mutable-Setof Integer) (mutable-set))
(set-add! seen 1)
(define words : (Mutable-HashTable String Integer) (srfi:make-hash-table string-ci=?))
(srfi:hash-table-update!/default words "a" add1 0)
(srfi:hash-table-update!/default words "A" add1 0)
(list (ann (set->list (set-subtract (set-union (set 1) (set 2)) seen)) (Listof Integer))
      (set-member? seen 1)
      (srfi:hash-table-ref words "a"))
