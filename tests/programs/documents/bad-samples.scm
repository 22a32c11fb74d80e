#lang tscheme
;; expect: syntax-error
(define-json-type A #:text "{\"a\": 1,}") ; error: malformed-sample
(define-xml-type B #:text "<a>&nbsp;</a>") ; error: malformed-sample
(define-xml-type C #:text "<a/>" #:text "<b/>") ; error: malformed-sample
(define-json-type D #:text "{\"name\": 1}" #:override ([nmae : String])) ; error: malformed-sample
(define-json-type E #:text "{\"name\": 1}" #:override ([name : Char])) ; error: bad-syntax
(define-json-type F #:text "{\"born\": \"01/02/2026\"}") ; warning: ambiguous-sample
