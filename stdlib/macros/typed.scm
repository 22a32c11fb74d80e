;;> define-new-subtype | typed/base | Defines a subtype whose values all come from one procedure, as in (define-new-subtype Metres (metres Real)).
(define-syntax-rule (define-new-subtype Name (constructor Type))
  (begin
    (: admits? (-> Type Boolean))
    (define (admits? v) #t)
    (declare-refinement admits?)
    (define-type Name (Refinement admits?))
    (: constructor (-> Type Name))
    (define (constructor v) (if (admits? v) v (constructor v)))))
