#lang typed/racket
;; expect: ok
;; Each pair of types is equivalent, since a procedure from one to the other and back has the identity's type.
(define-syntax-rule (same [a b] ...)
  (begin (void (ann (lambda (x) x) (-> a b)) (ann (lambda (x) x) (-> b a))) ...))

(define-type Many Listof)
(define-type (Twice a) (Pairof a a))
(define-type Endo (All (a) (-> a a)))
(define-type Even-List (U Null (Pairof Integer Odd-List)))
(define-type Odd-List (Pairof Integer Even-List))
(define-type (Rose a) (Pairof a (Listof (Rose a))))
(define-type (Tuple a ...) (List a ... a))
(struct (a) cell ([item : a] [next : (Option (cell a))]))

(same [(Integer String -> Void) (-> Integer String Void)]
      [(Integer . -> . Void) (→ Integer Void)]
      [(Integer -> String -> Void) (-> Integer (-> String Void))]
      [(Integer String * -> Void) (->* (Integer) () #:rest String Void)]
      [(-> Integer #:a String [#:b Char] Void) (->* (Integer #:a String) (#:b Char) Void)]
      [(case-lambda (-> Void) (Integer -> Void)) (->* () (Integer) Void)]
      [(-> (values Integer String)) (-> (Values Integer String))]
      [(Any -> Boolean : String) (-> Any Boolean : #:+ String #:- (! String))]
      [(pred String) (-> Any Boolean : #:+ (String @ 0) #:- (! String @ 0 0))]
      [(-> (Pairof Any Any) Boolean : String @ car) (-> (Pairof Any Any) Boolean : (Pairof String Any))]
      [(All (a) a -> a) (∀ (b) (-> b b))]
      [(All (a ...) (-> a ... Void)) (All (b ...) (b ... b -> Void))]
      [Endo (All (a) (-> a a))]
      [(Endo Integer) (-> Integer Integer)]
      [(Many Byte) (Rec t (U '() (cons Byte t)))]
      [(Twice Void) (List* Void Void)]
      [(U Even-List Odd-List) (Listof Integer)]
      [(Rose Char) (mu t (Pair Char (Listof t)))]
      [(Tuple Char Void) (List Char Void)]
      [(Option 'a) (Union #f 'a)]
      ['(1 "two" #\3) (List One "two" #\3)]
      [(Parameter Integer) (Parameterof Integer Integer)]
      [(Vectorof Byte) (U (Mutable-Vectorof Byte) (Immutable-Vectorof Byte))]
      [(Struct cell) (cell Any)]
      [(Except Integer Negative-Integer) Exact-Nonnegative-Integer]
      [(∩ Integer (Not (Integer-Range -inf.0 0))) Positive-Integer]
      [(Integer-Range 0 255) Byte]
      [Flonum Inexact-Real]
      [(Streamof (Maybe (Streamof Char))) (Streamof Char)])

;; A local definition may mention the type variables around it.
(: twin (All (a) (-> a (Pairof a a))))
(define (twin x)
  (define-type Both (Pairof a a))
  (struct holder ([item : a]))
  (ann (cons x (holder-item (holder x))) Both))
(unless (= 2 (+ (car (twin 1)) (cdr (twin 1)))) (error "twin"))
