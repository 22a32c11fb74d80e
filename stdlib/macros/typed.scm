;;> define-new-subtype | typed/base | Defines a subtype whose values all come from one procedure, as in (define-new-subtype Metres (metres Real)).
(define-syntax-rule (define-new-subtype Name (constructor Type))
  (begin
    (: admits? (-> Type Boolean))
    (define (admits? v) #t)
    (declare-refinement admits?)
    (define-type Name (Refinement admits?))
    (: constructor (-> Type Name))
    (define (constructor v) (if (admits? v) v (constructor v)))))

;;> %assert | | What assert is where it is not called.
(: %assert (All (a b) (case-> (-> (U a False) a)
                              (-> a (-> a Any : #:+ b) (∩ a b))
                              (-> a (-> a Any) a))))
(define (%assert v [accepts? values])
  (%unchecked (if (accepts? v) v (%assertion-failed (format "~a" (object-name accepts?)) v))))

;;> defined? | typed/base | Tests for any value but undefined.
(: defined? (-> Any Boolean : #:+ (Not Undefined) #:- Undefined))
(define (defined? v) (%unchecked (not (eq? v undefined))))
