#lang tscheme
;; expect: syntax-error
(define-sqlite-type A #:text "CREATE TABLE t (n INT);\nINSERT INTO u VALUES (1);") ; error: malformed-sample
(define-sqlite-type B #:text "-- nothing") ; error: malformed-sample
;; A script runs at compile time, so it cannot reach files.
(define-sqlite-type C #:text "ATTACH 'other' || '.db' AS other") ; error: malformed-sample
(define-sqlite-type D #:text "CREATE TABLE t (n INT); VACUUM INTO 'other.db'") ; error: malformed-sample
(define-sqlite-type E #:text "CREATE TABLE t (n INT)" #:override ([m : Float])) ; error: bad-syntax
