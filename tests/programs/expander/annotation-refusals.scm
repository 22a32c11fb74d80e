#lang typed/racket/base
;; expect: type-error
(: lonely Integer) ; error: bad-annotation
(: twice Integer)
(: twice Integer) ; error: bad-annotation
(define twice 1)
(: 1 Integer) ; error: bad-annotation
(ann 1) ; error: bad-annotation
(define-type) ; error: bad-annotation
(struct s ([a : Integer]))
(: s-a (-> s Integer)) ; error: bad-annotation
