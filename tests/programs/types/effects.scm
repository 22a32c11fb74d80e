#lang tscheme
;; expect: type-error
;; Two arms that take one call may have given the same new state different types, so only one of them counts.
(: make (case-> (-> Integer (Boxof Integer)) (-> Real (Boxof Real))))
(define (make x) (box x))
(define narrow : (Boxof Integer) (make 1))
(define wide : (Boxof Real) (make 1))
(define as-wide : (-> Integer (Boxof Real)) make)
(define both (make 1))
(set-box! both 1.5) ; error: argument-mismatch
(define as-both : (-> Integer (∩ (Boxof Integer) (Boxof Real))) make) ; error: type-mismatch

(: delayer (case-> (-> Integer (-> Integer Integer)) (-> Real (-> String String))))
(define (delayer n)
  (define previous #f)
  (lambda (x) (let ([old previous]) (set! previous x) (or old x))))
(define delayed (delayer 1))
(delayed 1)
(delayed "s") ; error: argument-mismatch

;; Plain data has all the types that the arms give it.
(: same (case-> (-> Natural (Listof (U Natural String))) (-> Integer (Listof Integer))))
(define (same n) (list n))
(define naturals : (Listof Natural) (same 1))

;; The handlers are evaluated before the variant.
(define (early [x : Any])
  (variant-elim (record [a (let ([n (string-length x)]) (lambda ([v : Any]) n))]) ; error: argument-mismatch
                (variant 'a (assert x string?))))

;; Given all of its arguments, curry calls the procedure.
(define (add [a : Integer] [b : Integer]) (+ a b))
(curry add 1 2) ; error: cannot-infer
