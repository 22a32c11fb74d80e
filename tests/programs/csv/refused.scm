#lang tscheme
;; expect: syntax-error
(define-csv-type A #:text "") ; error: malformed-sample
(define-csv-type B #:text "a,b\n1,2\n3,4\n5,6,7") ; error: malformed-sample
(define-csv-type C #:text "a,b;c\n1,2;3") ; error: malformed-sample
(define-csv-type D #:text "units\n1" #:override ([unit : Float])) ; error: bad-syntax
(define-csv-type E #:text "units\n1" #:override ([units : (Listof Float)])) ; error: bad-syntax
(define-csv-type F #:text "a\n1" #:separator "::") ; error: bad-syntax
(define-csv-type G #:text "a\n1" #:date-format "iso") ; error: bad-syntax
(define-csv-type H #:text "a\n1" #:skip -1) ; error: bad-syntax
