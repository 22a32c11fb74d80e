(define-syntax plus (syntax-rules () ((_ a b) (+ a b))))
(define (from-file n) (plus n counter))
