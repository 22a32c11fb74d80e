#lang typed/racket
;; expect: type-error
(define (one-of-two [x : (U Number String)] [y : Any]) : Number
  (if (and (number? x) (string? y)) 0 (string-length x))) ; error: argument-mismatch
(define (either [x : Any] [y : Any]) : Number
  (if (or (number? x) (number? y)) x 0)) ; error: result-mismatch
(: short? (-> Any Boolean : #:+ String))
(define (short? v) (and (string? v) (< (string-length v) 3)))
(define (one-way [v : (U String Integer)]) : Integer
  (if (short? v) 0 v)) ; error: result-mismatch
(: too-eager? (-> Any Boolean : String))
(define (too-eager? v) (or (string? v) (symbol? v))) ; error: predicate-mismatch
(: too-shy? (-> Any Boolean : String))
(define (too-shy? v) (short? v)) ; error: predicate-mismatch
(struct slot ([item : (U String #f)]) #:mutable)
(define (mutable-field [s : slot]) : String
  (if (slot-item s) (slot-item s) "")) ; error: result-mismatch
(define (boxed [b : (Boxof Any)]) : String
  (if (string? (unbox b)) (unbox b) "")) ; error: result-mismatch
(define (text-by-identity [v : (U "none" Integer)]) : Integer
  (if (eq? v "none") 0 v)) ; error: result-mismatch
(define (not-a-number [x : Float]) : Float
  (if (< x 0.0) 0.0 (if (>= x 0.0) x 'not-a-number))) ; error: result-mismatch
(define (only-sometimes [v : Any] [strict? : Boolean]) : String
  (when strict? (assert v string?))
  v) ; error: result-mismatch
(define (shadowed [v : Any]) : String
  (let ([text? (string? v)])
    (let ([v (ann 1 Any)])
      (if text? v "")))) ; error: result-mismatch
(define (inside-a-closure [v : Any]) : String
  (lambda () (assert v string?))
  v) ; error: result-mismatch
(define (each-call-its-own [a : Any] [b : Any]) : String
  (define (text? [v : Any]) (let ([w (identity v)]) (string? w)))
  (if (text? a) (if (text? b) "both" 'only-a) "")) ; error: result-mismatch
(define (after-a-handler [v : Any]) : String
  (with-handlers ([exn:fail? void]) (assert v string?))
  v) ; error: result-mismatch
(define (after-an-escape [v : Any]) : String
  (let/ec leave (unless (string? v) (leave #f)))
  v) ; error: result-mismatch
(define (text-can-change [s : String]) : "yes"
  (if (equal? s "yes") s "yes")) ; error: result-mismatch
