#lang s-exp typed/racket/base/shallow #:with-refinements
;; expect: ok
;; out: (1 2)
;; out: 3
;; out: #t
;; out: (a 3 3 (2) 0)
;; out: (#t #f)
;; out: (1 #t #f)
(require typed/racket/date racket/promise)
(module trusting typed/racket/optional
  (require/typed racket/base [values (-> Integer String)])
  (void (values 1)))
(require 'trusting)

(displayln (ann (map assert (ann '(1 2) (Listof (Option Integer)))) (Listof Integer)))
(displayln (+ 2 (syntax-e (cadr (syntax-e (ann #'(a 1) (Syntaxof (Tuple Identifier (Syntaxof Integer)))))))))
(displayln (defined? (current-date)))

(require (for-syntax racket/base) (prefix-in t: typed/racket/base))
(define-syntax Whole (make-rename-transformer #'Integer))
(t:define (datum [n t:: Whole]) t:: Sexp (syntax->datum (ann (datum->syntax #f (list n)) Syntax)))

(define (symbol-in [v : Any]) : (Option Symbol) (and (syntax? v) (symbol? (syntax-e v)) (syntax-e v)))
(define (sum . #{terms : Integer}) (apply + terms))
(define (sum* . #{terms : Integer *}) (apply + terms))
(struct scaler ([scale : (-> Integer Integer)]) #:property prop:procedure (struct-field-index scale))
(displayln (list (symbol-in #'a) (sum 1 2) (sum* 3) (map (scaler add1) '(1)) ((ann (scaler sub1) (-> Natural Integer)) 1)))
(displayln (map (make-predicate (Promise Any)) (list (delay 1) 1)))
(struct tagged ([n : Integer]) #:prefab)
(displayln (list (tagged-n (cast #s(tagged 1) tagged)) (tagged? #s(tagged 1)) (tagged? #s(tagged "1"))))
