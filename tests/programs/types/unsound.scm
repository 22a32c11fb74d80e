#lang tscheme
;; expect: type-error
;; Each line would go wrong at run time, or reach a branch that had been taken for dead.
(define (f1 [x : (All (a) (-> a a))]) : (All (a b) (-> a b)) x) ; error: result-mismatch
(define (f2 [x : (Boxof Natural)]) : (Boxof Integer) x) ; error: result-mismatch
(define (f3 [x : (Sequenceof Integer)]) : (Listof Integer) x) ; error: result-mismatch
(: f4 (All (a) (-> (Sequenceof a) (U String Null)))) (define (f4 s) (if (string? s) 5 '())) ; error: result-mismatch
(: f5 (All (a ...) (-> (List a ... a) (List a ... a)))) (define (f5 l) (reverse l)) ; error: result-mismatch
(: f6 (All (a ...) (-> (List a ... a) Integer))) (define (f6 l) (if (null? l) 0 (car l))) ; error: result-mismatch
(define (f7 [x : BoxTop]) (set-box! x 1)) ; error: argument-mismatch
(struct (a) cell ([v : a]) #:mutable) (define (f8 [x : Any]) (when (cell? x) (set-cell-v! x 1))) ; error: argument-mismatch
(struct (a) sink ([f : (-> a Void)])) (define (f9 [x : Any]) (when (sink? x) ((sink-f x) 1))) ; error: argument-mismatch
(define (f10 [x : (U (Vectorof Integer) (Vectorof String))]) (vector-set! x 0 1)) ; error: argument-mismatch
(define (f11 [p : (Parameterof Integer)]) : (Parameterof Any) p) ; error: result-mismatch
(define (f12 [x : (-> Integer Integer)]) : (-> Integer * Integer) x) ; error: result-mismatch
(define (f13 [x : (-> Any Boolean : #:+ Integer)]) : (-> Any Boolean : Integer) x) ; error: result-mismatch
(define (f14 [x : (Listof Float)]) : Float (apply + x)) ; error: result-mismatch
(define (f15 [x : (Promise Integer)]) : (Promise Natural) x) ; error: result-mismatch
(define (f16 [x : Any]) : Integer (if (procedure? x) (x) 0)) ; error: not-a-procedure
(define (f17 [x : (Record [a : (Boxof Natural)])]) : (Record [a : (Boxof Integer)]) x) ; error: result-mismatch
(: f18 (All (l) (-> (Label l) (Record [,l : Integer]) Integer))) (define (f18 l r) (if (record-has? r 'x) "s" 1)) ; error: result-mismatch
(: f19 (All (r) (-> (Variant #:rest r) Integer))) (define (f19 v) (if (variant-is? v 'x) "s" 1)) ; error: result-mismatch
(: f20 (All (r) (-> (Record #:rest r) (Record #:rest r)))) (define (f20 r) (if (record-has? r 'x) (record-remove r 'x) r)) ; error: result-mismatch
(: f21 (All (r) (-> (Record #:rest r) (Record #:rest r)))) (define (f21 r) (if (record-has? r 'x) (record-set r 'x 1) r)) ; error: result-mismatch
(: f22 (All (a r) (-> (Record #:rest (To a r)) (Record #:rest r)))) (define (f22 r) r) ; error: result-mismatch
(: same (All (r) (-> (Boxof (Record #:rest r)) (Record #:rest r) Void))) (define (same b r) (set-box! b r)) (same (ann (box (record [a 1])) (Boxof (Record [a : Integer]))) (record [b 1])) ; error: argument-mismatch
(struct pr ([n : Integer]) #:property prop:procedure (lambda ([s : pr]) 1)) (define (f23 [x : pr]) : Integer (if (procedure? x) "s" 1)) ; error: result-mismatch
(: f26 (All (l k) (-> (Label l) (Label k) (Variant [,l : Integer]) Integer))) (define (f26 l k v) (if (variant-is? v k) "s" 1)) ; error: result-mismatch
(: f27 (All (l) (-> (Label l) (Record [,l : Integer] #:open) Integer))) (define (f27 l r) (if (record-has? r 'x) (record-ref (record-set r 'x "s") l) 1)) ; error: no-such-field
(define (f28 [x : (Vector Integer String)]) : (Sequenceof Integer) x) ; error: result-mismatch
(define (f29 [x : (HashTable Symbol Integer)]) : (Sequenceof Symbol) x) ; error: result-mismatch
(define (f30 [x : Index]) : Index (add1 x)) ; error: result-mismatch
(define (f31 [x : (Rec R (Pairof Symbol R))]) : String x) ; error: result-mismatch
(define (f32 [x : (Rec R (Pairof Symbol R))]) : (Listof Symbol) x) ; error: result-mismatch
(define (f33 [x : (Rec R (Pairof Symbol R))]) : Integer (if (eq? (car x) 'a) "s" 1)) ; error: result-mismatch
