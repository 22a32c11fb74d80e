#lang tscheme/gradual
;; expect: type-error
(define (static x) (+ x "one")) ; error: argument-mismatch
(define (bounded [x : (∩ (U Integer Boolean) ?)]) x)
(bounded "text") ; error: argument-mismatch
(define (partly [l : (Listof ?)]) (string-length l)) ; error: argument-mismatch
(define (arity f) f)
(arity 1 2) ; error: argument-count
(define (known [f : (-> ? Integer)]) : String (f 1)) ; error: result-mismatch
(define (either [x : (U ? Symbol)]) (string-length x)) ; error: argument-mismatch
